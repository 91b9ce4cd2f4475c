"""One reader for each kind of file. Each gives a `Draft`, and notes what is wrong in the `Findings`."""

SUFFIXES = (".txt", ".docx", ".odt", ".pdf", ".csv", ".tsv", ".xlsx", ".ods", ".xls", ".yaml", ".yml", ".json")
