"""A mock exam as a folder for instructors."""
