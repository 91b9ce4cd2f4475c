"""Items become a script: the words as they are spoken, in phrases, with pauses."""

from sayagain.spoken.speech import verbalize
from sayagain.spoken.verbalizer import unit_of
from sayagain.spoken.views import Section, alphabet, joined_sections, read_along, respelling_of, sections

__all__ = ["Section", "alphabet", "joined_sections", "read_along", "respelling_of", "sections", "unit_of", "verbalize"]
