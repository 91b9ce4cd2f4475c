"""A written message becomes its spoken form: it is read, put into its procedure's frame, and verbalized."""
