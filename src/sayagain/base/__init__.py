"""What every wing needs: errors, limits, files, schemas, and texts in the reader's language."""
