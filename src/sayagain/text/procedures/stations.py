"""Reads and checks a station: `[type] name[/call sign][/MMSI]`."""

import re
from contextlib import suppress
from dataclasses import replace

from sayagain.base.errors import BadValueError, Fault, InputError, quoted
from sayagain.base.locale import Translatable, sentences, tr, verbatim
from sayagain.base.spelling import is_latin
from sayagain.text.languages import INTERNATIONAL, with_lenders
from sayagain.text.languages.patterns import fits, pattern
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.message import Station
from sayagain.text.notation import CALL_SIGN, expanded_prefix, tidied, without_marks
from sayagain.text.procedures.rulebook import Rulebook, load_rulebook
from sayagain.text.settings import Settings

_LANGUAGES = with_lenders(INTERNATIONAL)
"""A station is read before the language of its message is known."""
_LONGEST = 120
_LONGEST_SIGN_ASHORE = 3
_QUOTED = re.compile(r'(?P<kind>[^"„“”]{0,60})(?P<name>["„“][^"„“”]{0,120}["“”])(?P<rest>[^"„“”]{0,60})')
_SEPARATOR = re.compile(
    rf"(?:[/,;] ?|\b)(?:{pattern('call_sign_label_in_station')}|mmsi)\b[.:]? ?"
    rf"|(?:[/,;] ?| )(?-i:{pattern('call_sign_initials')})\b[.:]? (?=\w{{4}})|[/;]"
    r"|, ?(?=(?-i:[A-Z\d ]{4,12})(?:[/,;]|$))",
    re.IGNORECASE,
)
# With a digit in it, a call sign or MMSI is plain even where the slash was forgotten.
_UNSEPARATED = re.compile(r"(?:^| )([A-Z]{2} ?\d{4}|(?:\d[A-Z]|[A-Z]\d)[A-Z]{1,2}\d{1,4}|\d{5,}|\d{3} \d{3} \d{3})$")


def parse_station(text: str, rulebook: Rulebook | None = None) -> Station:
    """Reads a station as it is typed, or raises `InputError` with every fault and the rulebook's example."""
    text = " ".join(tidied(text).split())
    if len(text) > _LONGEST:
        raise InputError(
            Fault(sentences(tr("{value} is too long for a station.", value=quoted(text)), _form(rulebook)))
        )
    kind, name, others = _parts(text)
    mmsis = [part for part in others if re.match(r"\d[\d .,]{3}", part) or part.isdigit()]
    signs = [part for part in others if part and part not in mmsis]
    if len(mmsis) > 1 or len(signs) > 1:
        problem = tr("{value} has more than one call sign or MMSI.", value=quoted(text))
        raise InputError(Fault(sentences(problem, _form(rulebook))))
    try:
        return _station(rulebook, kind, name, "".join(signs), "".join(mmsis))
    except InputError as error:
        raise InputError(*(Fault(fault.problem) for fault in error.faults)) from None


def written_station(station: Station) -> str:
    """Writes a station so that `parse_station` reads it back. The name stands in quotes where it would be misread."""
    with suppress(InputError):
        if parse_station(str(station)) == station:
            return str(station)
    return str(replace(station, name=f'"{station.name}"'))


def _parts(text: str) -> tuple[str, str, list[str]]:
    """Returns the type, the name, and what follows them."""
    if match := _QUOTED.fullmatch(text):
        others = [part.strip() for part in _SEPARATOR.split(match["rest"])]
        kind = match["kind"].strip()
        return kind.removesuffix(".").upper() if _is_prefix(kind) else kind, match["name"], [p for p in others if p]
    kind, rest = _split_type(text)
    name, *others = (part.strip() for part in _SEPARATOR.split(rest))
    while match := _UNSEPARATED.search(name):
        name, others = name[: match.start()], [match[1], *others]
    if not name and " " not in kind and not (_is_listed(kind) or _is_prefix(kind)):
        return "", kind, others  # with no name after it, Traumschiff is one
    if re.fullmatch(r"[\d .,+E-]+", name) and name != "E" and not kind:
        return "", "", [name, *others]
    return kind, name, others


def make_station(
    rulebook: Rulebook | None = None, *, type: str = "", name: str = "", call_sign: str = "", mmsi: str = ""
) -> Station:
    """Each part stays what it is given as. Only a name that opens with a prefix or a listed type gives that up.

    Raises `InputError` with every fault, each under the name of its argument.
    """
    kind, name, call_sign, mmsi = (" ".join(tidied(part).split()) for part in (type, name, call_sign, mmsi))
    opening, rest = _split_type(name)
    is_plain = any(load_vocabulary(code).has(opening, "plain_types") for code in _LANGUAGES)
    if not kind and rest and not is_plain and (_is_listed(opening) or _is_prefix(opening)):
        kind, name = opening, rest
    return _station(rulebook, kind, name, call_sign, mmsi)


def _station(rulebook: Rulebook | None, kind: str, name: str, call_sign: str, mmsi: str) -> Station:
    name = name.strip("\"'„“”‚‘’") if name[:1] in "\"'„“‚‘" else name
    sign, digits, faults = re.sub("[ -]", "", call_sign).upper(), mmsi.replace(" ", ""), []
    if not _is_prefix(kind) and (problem := _problem_of_name(kind, rulebook)):
        faults.append(Fault(problem, "type"))
    if problem := _problem_of_name(name, rulebook):
        faults.append(Fault(problem, "name"))
    if sign and not (sign.isascii() and CALL_SIGN.fullmatch(sign)):
        problem = tr(
            "{value} is not a call sign, which has 3 to 7 letters and digits, such as DA5824.", value=quoted(call_sign)
        )
        faults.append(Fault(problem, "call_sign"))
    if digits and not re.fullmatch("[0-9]{9}", digits):
        problem = tr("{value} is not an MMSI, which has nine digits, such as 211235000.", value=quoted(mmsi))
        faults.append(Fault(problem, "mmsi"))
    if not (kind or name or sign or digits):
        faults.append(Fault(sentences(tr("a station needs a name, a call sign or an MMSI."), _form(rulebook)), "name"))
    if faults:
        raise InputError(*faults)
    is_ashore = digits.startswith("00") if digits else not kind and _sounds_ashore(name.split(), sign)
    return Station(kind, name, sign, digits, is_ashore)


def _sounds_ashore(words: list[str], sign: str) -> bool:
    """Tells whether a name is a land station's. A boat may be named Marina, and with a call sign Bella Marina too."""
    may_be_boat = len(words) == 1 or len(sign) > _LONGEST_SIGN_ASHORE
    return any(is_shore_word(word) and not (may_be_boat and fits("shore_word_as_name", word.lower())) for word in words)


def is_shore_word(word: str) -> bool:
    return any(load_vocabulary(language).has(word, "shore_words") for language in _LANGUAGES)


def _form(rulebook: Rulebook | None) -> Translatable:
    example = (rulebook or load_rulebook(Settings.rules)).example["from"]
    return tr("Write a station as {example}.", example=quoted(example))


def _problem_of_name(name: str, rulebook: Rulebook | None) -> Translatable | None:
    plain = without_marks(name)
    if len(name) > _LONGEST:
        return tr("{value} is too long for a name.", value=quoted(name))
    if odd := next((c for c in plain if not (is_latin(c) or c in "0123456789 '’.,&()-")), ""):
        problem = tr("{value} holds {character}, which cannot be spelled.", value=quoted(name), character=quoted(odd))
        return sentences(problem, _form(rulebook))
    if name and not any(map(str.isalnum, name)):
        return sentences(tr("{value} has no letter or digit.", value=quoted(name)), _form(rulebook))
    return None


def _is_prefix(word: str) -> bool:
    is_abbreviated = word.isupper() or "/" in word
    return is_abbreviated and bool(
        expanded_prefix(word.removesuffix("."), load_vocabulary(INTERNATIONAL), inland=False)
    )


def _split_type(text: str) -> tuple[str, str]:
    """Returns the longest run of opening words that is a vessel's type or prefix, and the rest."""
    words = text.split(" ")
    if _is_prefix(words[0]) and (len(words) > 1 or "/" in words[0]):
        return words[0].removesuffix(".").upper(), " ".join(words[1:])
    head = re.split("[/,;]", text)[0].split()
    for length in (3, 2, 1):
        kind = " ".join(head[:length])
        if len(head) >= length and _is_type(head[:length]):
            return kind, text[len(kind) :].strip()
    return "", text


def _is_listed(kind: str) -> bool:
    return any(load_vocabulary(language).has(kind, "vessel_types") for language in _LANGUAGES)


def _is_type(words: list[str]) -> bool:
    """Tells whether the words are a listed type, or a general one after small words: "diving support vessel"."""
    kind = " ".join(words)
    if _is_listed(kind):
        return True
    if len(words) == 1:
        return fits("compound_vessel_type", kind.lower())
    return fits("general_vessel_type", words[-1]) and all(word.isalpha() for word in words)


def answering_station(rules: str) -> Station:
    """Returns the rulebook's station that answers a call which names none. Raises `InputError`."""
    try:
        return replace(parse_station(load_rulebook(rules).coast_station), ashore=True)
    except BadValueError as error:
        raise InputError(Fault(error.problem, verbatim("coast_station"), rules)) from None
