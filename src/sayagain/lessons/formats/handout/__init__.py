"""Marks up a handout. Text, Word, OpenDocument and PDF are read into the same lines and grids first."""
