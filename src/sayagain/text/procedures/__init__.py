"""A message and a rulebook become items, through the rulebook's Jinja templates."""

from sayagain.text.procedures.catalogue import Procedure, list_procedures
from sayagain.text.procedures.copying import copy_rulebook
from sayagain.text.procedures.fields import read_message
from sayagain.text.procedures.framing import Framer
from sayagain.text.procedures.rulebook import Rulebook, list_rulebooks, load_rulebook, sound_rulebook
from sayagain.text.procedures.stations import answering_station, make_station, parse_station, written_station
from sayagain.text.procedures.warnings import warning_of, warnings_of

__all__ = [
    "Framer",
    "Procedure",
    "Rulebook",
    "answering_station",
    "copy_rulebook",
    "list_procedures",
    "list_rulebooks",
    "load_rulebook",
    "make_station",
    "parse_station",
    "read_message",
    "sound_rulebook",
    "warning_of",
    "warnings_of",
    "written_station",
]
