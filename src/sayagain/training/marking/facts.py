"""Turns what was said into a row of facts, each in its clause."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import groupby

from sayagain.text import items
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.patterns import fits_own
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.script import Script
from sayagain.text.spoken import unit_of
from sayagain.training.marking import senses
from sayagain.training.marking.atoms import atoms_of, comparison_key
from sayagain.training.marking.glossary import LONGEST_FORM, Term, Weight, written_as
from sayagain.training.marking.senses import NEGATION, Sense, Senses

_LONGEST_PLAIN_NUMBER = 4  # the 12 of buoy 12 could be any 12; a telephone number is a code
_DATE_TIME_DIGITS = 6
_ZONES = {"UTC": "utc", "local": "local-time", "legal": "local-time"}


@dataclass(frozen=True, eq=False)
class Utterance:
    """A word, a term of several words or a value, as it was said."""

    text: str
    senses: Senses
    part: int
    items: tuple[int, ...]
    language: LanguageCode
    keys: tuple[str, ...] = ()
    """Of its words. A value has none."""
    terms: tuple[Term, ...] = ()
    """All that these words can mean."""


@dataclass(eq=False)
class Fact:
    sense: Sense
    said: Utterance
    item: items.Item
    weight: Weight
    """Its sense's, unless its place makes it matter less."""
    sentence: int
    """Counts the stretches between punctuation."""
    clause: int
    """Counts the stretches between punctuation or words such as "and"."""
    negation: "Fact | None" = field(default=None, repr=False)
    """The one that it is under."""
    is_optional: bool = False
    """It may be left out, whatever its weight, but not changed."""

    @property
    def key(self) -> str:
        return self.sense.key

    @property
    def is_needed(self) -> bool:
        return self.weight in ("exact", "term")

    @property
    def is_value(self) -> bool:
        return self.key[0] in "#=@"


def facts_of(scripts: dict[int, Script]) -> list[Fact]:
    """`scripts` are by their index in the track."""
    facts: list[Fact] = []
    sentence = clause = 0
    for part, script in scripts.items():
        is_broken = True
        for said in _utterances(script, part):
            if said is None:
                is_broken = True
                continue
            is_echo = bool(facts) and (facts[-1].said.part, facts[-1].said.senses) == (part, said.senses)
            is_broken &= not is_echo  # a name said three times is one clause
            sentence += is_broken
            clause += is_broken or fits_own("clause_word", "".join(said.keys), said.language)
            is_broken, item = False, script.items[said.items[0]]
            facts += (Fact(each, said, item, _weight(each, said, script), sentence, clause) for each in said.senses)
    _put_under_negations(facts)
    return facts


def _weight(sense: Sense, said: Utterance, script: Script) -> Weight:
    following = script.items[said.items[-1] + 1 : said.items[-1] + 2]
    is_type = sense.group == "craft" or load_vocabulary(said.language).has(said.text, "vessel_types")
    if is_type and following and isinstance(following[0], items.Name) and sense.weight == "term":
        return "label"
    return sense.weight


def _put_under_negations(facts: Sequence[Fact]) -> None:
    for _, group in groupby(facts, lambda fact: fact.sentence):
        sentence, last = list(group), None
        for _, grouped in groupby(sentence, lambda fact: fact.clause):
            clause = list(grouped)
            goes_on = fits_own("negation_goes_on", "".join(clause[0].said.keys), clause[0].said.language)
            last = next((fact for fact in clause if fact.sense.group == NEGATION), last if goes_on else None)
            for fact in clause:
                fact.negation = last = fact if fact.sense.group == NEGATION else last
        if sentence[-1].sense.group == NEGATION:  # "anchoring and fishing prohibited"
            for fact in sentence:
                fact.negation = fact.negation or sentence[-1]


def _utterances(script: Script, part: int) -> Iterator[Utterance | None]:
    """None stands for punctuation."""
    words: list[tuple[str, str, int]] = []  # key, text and item of those that may yet form a term
    is_counted = False
    for index, item in enumerate((*script.items, items.End())):
        for piece in _pieces(item, script.settings.vocabulary):
            if isinstance(piece, str):
                words += ((atom.key, piece[atom.start : atom.end], index) for atom in atoms_of(piece))
                continue
            yield from _of_words(words, script, part, is_counted=is_counted)
            words, is_counted = [], piece is not None and piece[1][-1].group == senses.FIGURE
            yield Utterance(*piece, part, (index,), item.language) if piece else None


def _of_words(
    words: Sequence[tuple[str, str, int]], script: Script, part: int, *, is_counted: bool
) -> Iterator[Utterance]:
    at = 0
    while at < len(words):
        language = script.items[words[at][2]].language
        for length in range(min(LONGEST_FORM, len(words) - at), 0, -1):
            keys, texts, indices = zip(*words[at : at + length], strict=True)
            forms = written_as(keys, language)
            forms = [f for f in forms if length == 1 or len(f.keys) == length or min(map(len, keys)) > 2]
            if forms or length == 1:
                break
        terms = tuple(form.term for form in forms)
        likeliest = [form.term for form in forms if form.is_synonym] or terms
        units = [term for term in terms if term.topic == "unit"] if is_counted else []
        meant = _meant(keys, units or likeliest, language)
        yield Utterance(" ".join(texts), meant, part, tuple(dict.fromkeys(indices)), language, keys, terms)
        at, is_counted = at + length, meant[-1].group == senses.FIGURE and meant[-1].weight == "exact"


def _meant(keys: tuple[str, ...], terms: Sequence[Term], language: LanguageCode) -> Senses:
    key = keys[0] if len(keys) == 1 else ""
    if fits_own("number_article", key, language):
        return (replace(senses.figure("1"), weight="filler"),)
    if fits_own("pair_word", key, language):
        return (replace(senses.figure("2"), weight="filler"),)
    if number := key if key[:1].isdigit() else senses.number_in(key, language):
        return (senses.figure(number),)
    if senses.is_filler(key, language):
        return next((senses.of_term(term) for term in terms if term.topic == "route"), (senses.filler(key),))
    if terms:
        return senses.of_term(terms[0])
    if not key.isalpha():
        return (senses.filler(key),)
    return senses.taken_apart(key, language) or (senses.unlisted(key, language),)


def _pieces(item: items.Item, own_vocabulary: str) -> Iterator[str | tuple[str, Senses] | None]:
    """Words, a value with its text, or None for punctuation."""
    match item:
        case items.Words() | items.SignalWord():
            yield item.text
        case items.Name():
            yield item.text, (senses.code(item.text, item.kind),)
            yield item.generic
            if item.call_sign:
                yield item.call_sign, (senses.code(item.call_sign, items.CallSign.kind),)
        case items.Designation() | items.Literally() | items.CallSign():
            yield item.label if isinstance(item, items.Designation) else ""
            key = comparison_key(item.text)
            if key.isascii() and key.isdecimal() and len(key) <= _LONGEST_PLAIN_NUMBER:
                yield item.text, tuple(senses.figure(atom.key) for atom in atoms_of(item.text) if atom.is_number)
            elif key:
                yield item.text, (senses.code(item.text, item.kind),)
        case items.Mmsi():
            yield item.digits, (senses.code(item.digits, item.kind),)
        case items.Position():
            yield "", (Sense(f"@{item.latitude}{item.longitude}", item.kind, "exact"),)
        case items.Break() | items.End():
            yield None
        case _:
            yield from _figures(item, own_vocabulary)


def _figures(item: items.Item, own_vocabulary: str) -> Iterator[str | tuple[str, Senses]]:
    """The numbers of one item, and between them the names of the terms that belong to it."""
    row: list[str] = []
    match item:
        case items.Time():
            for digits in filter(None, (item.digits, item.until)):
                row += [digits[:2], digits[2:]] if len(digits) == _DATE_TIME_DIGITS else [digits.ljust(4, "0")]
            row += [_ZONES.get(item.zone, ""), _month(item.month), item.year]
        case items.Date():
            days = [str(item.day), str(item.until or "")]
            row = [_month(item.month), *days, item.year] if item.month_first else [*days, _month(item.month), item.year]
        case items.Ordinal():
            row = [str(item.number)]
        case items.Channel():
            row = ["channel", *(atom.key for number in item.numbers for atom in atoms_of(number) if atom.is_number)]
        case items.Bearing():
            row = [item.degrees, "degree"]
        case items.Kilometre():
            yield item.waterway
            row = ["kilometre", item.number, item.until]
        case items.Quantity():
            row = [
                f"{float(int(item.number) + Fraction(item.fraction)):.3f}" if item.fraction else item.number,
                item.until,
            ]
    for each in filter(None, row):
        yield each, (senses.figure(each),) if each[0].isdigit() else senses.named(each)
    if isinstance(item, items.Quantity):
        yield unit_of(item, load_vocabulary(item.language, own_vocabulary)) or item.noun


def _month(number: int) -> str:
    return f"month-{number}" if number else ""
