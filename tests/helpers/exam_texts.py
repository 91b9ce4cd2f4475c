"""Short texts for the tests of the mock exam."""

DICTATED = "Tern/DB8123, 4 persons on board"
DICTATED_IN_GERMAN = "Tern/DB8123, 4 Personen an Bord"
HANDED_OUT = "Wir treiben mit 7 Personen an Bord und benötigen Hilfe"
AT_SEA = f"""
tracks:
  - {{text: "{DICTATED}", translation: "{DICTATED_IN_GERMAN}"}}
  - {{text: {HANDED_OUT}}}
"""
