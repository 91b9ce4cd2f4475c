"""Holds a learner's own call against its procedure, element by element."""
