"""The card's spelling table and figures, and the own boat spelled out. All are in the words of the rulebook."""

from collections.abc import Iterator

from sayagain.base.locale import Translatable, tr
from sayagain.text.languages import CODES, INTERNATIONAL
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.message import Station
from sayagain.text.notation import without_marks
from sayagain.text.procedures import Rulebook
from sayagain.text.script import Word
from sayagain.text.settings import Settings
from sayagain.text.spoken import alphabet, respelling_of
from sayagain.text.spoken.naming import name_as_spelled
from sayagain.text.spoken.verbalizer import Verbalizer


def spelling_table(rulebook: Rulebook, reader: str) -> list[list[tuple[str, str, str]]]:
    """Returns the letters and then the figures: each with its word, and how that sounds where this is not plain."""
    hinted_in = next((code for code in CODES if code == reader), INTERNATIONAL)

    def entry(character: str) -> tuple[str, str, str]:
        (word,) = _verbalizer(rulebook).characters(character)
        hint = respelling_of(word, hinted_in)
        return character, word.text, "" if hint == word.text else hint

    return [[entry(code.character) for code in alphabet()], list(map(entry, "0123456789."))]


def spelled_boat(boat: Station, rulebook: Rulebook) -> Iterator[tuple[Translatable, str, list[Word]]]:
    """Yields those of the boat's name, call sign and MMSI that the rulebook says: a label, as written, and spelled."""
    verbalizer = _verbalizer(rulebook)
    if name := without_marks(boat.name):
        yield tr("Name"), name, [word for group in name_as_spelled(name, verbalizer) for word in group.words]
    if boat.call_sign and (rulebook.call_signs or not name):
        yield tr("Call sign"), boat.call_sign, verbalizer.characters(boat.call_sign)
    if boat.mmsi and rulebook.mmsi:
        yield tr("MMSI"), boat.mmsi, verbalizer.characters(boat.mmsi)


def _verbalizer(rulebook: Rulebook) -> Verbalizer:
    return Verbalizer(load_vocabulary(rulebook.language), Settings.digits)
