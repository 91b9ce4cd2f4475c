"""Lessons and tables to fill in, in a folder for each reader's language."""
