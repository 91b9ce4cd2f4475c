"""Turns the items of a script into the facts that an answer must have."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from sayagain.text import items
from sayagain.text.items import Item
from sayagain.text.languages import language_for
from sayagain.text.languages.patterns import fits
from sayagain.text.languages.vocabulary import load_vocabulary
from sayagain.text.script import Script
from sayagain.text.spoken import unit_of, verbalize
from sayagain.training.marking.facts import (
    NAME,
    Expected,
    Meaning,
    Meanings,
    Reading,
    code,
    figure,
    named,
    of_form,
    time_of_day,
)
from sayagain.training.marking.glossary import Closeness, Form, forms_in
from sayagain.training.marking.plain_reading import Text
from sayagain.training.marking.positions import angles_at, of_angle
from sayagain.training.marking.repetitions import ECHO
from sayagain.training.marking.tokens import Token, characters_of, joined, spelling_of, tokens_of
from sayagain.training.marking.words import is_ordinary

WORDS = items.Words.kind
_LONGEST_PLAIN_NUMBER = 4  # the 12 of buoy 12 could be any 12, but a telephone number is a code
_LONGEST_COMPOUND = 4  # words
_SHORTEST_SURE_FORM = 4  # letters: "sun" in a message is no Sunday
_ZONES = {"UTC": "utc", "local": "local-time", "legal": "local-time"}

_Value = tuple[Meaning, str]
"""A meaning, and the text that it has in the message."""


class ScriptFacts:
    """These are the facts of one script. A fact's `clause` counts the punctuation before it."""

    def __init__(self, script: Script, part: int) -> None:
        self.facts: list[Expected] = []
        self.values: dict[str, Meanings] = {}
        """This holds what the written and the spoken form of each value mean."""
        self.words: dict[str, Meanings] = {}
        """This holds what each word means, and each short row of them."""
        self.tokens: list[Token] = []
        self.other_senses: dict[str, list[Meaning]] = defaultdict(list)
        """For the key of each term that a word could also be, this holds what the word was taken for."""
        self._script, self._part, self._breaks = script, part, 0
        self._pending: list[tuple[int, Token]] = []
        for index, item in enumerate(script.items):
            self._take(index, item)
        self._read_pending()

    def _take(self, index: int, item: Item) -> None:
        if isinstance(item, items.Words):
            self._pend(index, item.text)
            return
        self._read_pending()
        first = len(self.facts)
        if isinstance(item, items.Break):
            self._breaks += item.silences != "markup"
        elif isinstance(item, items.SignalWord):
            self._pend(index, item.text)
        else:
            for piece in _pieces(item, self._script):
                if isinstance(piece, str):
                    self._pend(index, piece)
                else:
                    self._read_pending()
                    self._add(*piece, (index,))
        self._read_pending()
        if meanings := tuple(fact.meaning for fact in self.facts[first:]):
            self._note_forms(item, meanings)
        else:
            self._note_silent(item)
        if isinstance(item, items.Name) and item.call_sign:
            self._add(code(item.call_sign), item.call_sign, (index,), items.CallSign.kind)

    def _note_silent(self, item: Item) -> None:
        """An answer may have what is written and not spoken, such as ZCZC, and what is spoken for a mere sign."""
        is_written = isinstance(item, items.Break)
        spelling = spelling_of(self._script.written[item.start : item.end] if is_written else self._spoken(item))
        if len(spelling) >= _SHORTEST_SURE_FORM:
            self.values.setdefault(spelling, ())

    def _spoken(self, item: Item) -> str:
        return " ".join(phrase.text for phrase in verbalize([replace(item, emphasis="never")], self._script.settings))

    def _note_forms(self, item: Item, meanings: Meanings) -> None:
        bare = replace(item, call_sign="") if isinstance(item, items.Name) else item
        if not isinstance(item, items.Position | items.Mmsi | items.CallSign):  # those are read by rule
            self.values[spelling_of(self._spoken(bare))] = meanings
        if bare == item:
            self.values[spelling_of(self._script.written[item.start : item.end])] = meanings
        if isinstance(item, items.Name):
            saint = language_for(item.language).data("spoken")["words"]["St"]
            self.values.setdefault(spelling_of(f"{item.text} {item.generic}".replace(f"{saint} ", "St ")), meanings)
        hour = self.facts[-2] if isinstance(item, items.Quantity) and len(self.facts) > 1 else None
        if hour and re.fullmatch(r"@\d\d00 #\d\d", f"{hour.key} {meanings[0].key}"):  # 23 Uhr 30
            for sign in (":", ".", ""):
                self.values[f"{int(hour.key[1:3])}{sign}{meanings[0].key[1:]}"] = (hour.meaning, meanings[0])
        if isinstance(item, items.Kilometre) and item.waterway:
            self.values[spelling_of(language_for(item.language).kilometre_of(item.waterway))] = meanings[:2]

    def _pend(self, index: int, text: str) -> None:
        self._pending += ((index, token) for token in tokens_of(text))

    def _read_pending(self) -> None:
        if not self._pending:
            return
        indices, tokens = zip(*self._pending, strict=True)
        self._pending, language = [], self._script.items[indices[0]].language
        is_signal = isinstance(self._script.items[indices[0]], items.SignalWord)
        text, readings, at = Text(tokens, [language]), list[Reading](), 0
        while at < len(tokens):
            follows_figure = bool(self.facts) and self.facts[-1].is_value and self.facts[-1].clause == self._breaks
            reading, others = _likeliest(text, at, is_signal, follows_figure)
            said = " ".join(token.text for token in tokens[at : reading.stop])
            for meaning in reading.meanings:
                self._add(meaning, said, tuple(dict.fromkeys(indices[at : reading.stop]))).is_certain = not others
            for other in others:
                self.other_senses[other] += reading.meanings[:1]
            readings.append(reading)
            at = reading.stop
        self.tokens += tokens
        self._note_words(readings, tokens, indices)

    def _note_words(self, readings: Sequence[Reading], tokens: Sequence[Token], indices: Sequence[int]) -> None:
        for place, first in enumerate(readings):
            meanings: Meanings = ()
            for last in readings[place : place + _LONGEST_COMPOUND]:
                meanings += last.meanings
                self.words.setdefault(joined(token.key for token in tokens[first.first : last.stop]), meanings)
                item = self._script.items[indices[first.first]]
                is_whole = indices[first.first] == indices[last.stop - 1] and indices.count(indices[first.first]) == (
                    last.stop - first.first
                )
                if is_whole and isinstance(item, items.Words):  # it may be an abbreviation that was written out
                    self.words.setdefault(spelling_of(self._script.written[item.start : item.end]), meanings)

    def _add(self, meaning: Meaning, text: str, indices: tuple[int, ...], kind: str = "") -> Expected:
        script, first, last = self._script, self._script.items[indices[0]], self._script.items[indices[-1]]
        is_dash = meaning.key == "until" and not spelling_of(script.written[first.start : last.end])
        is_label = is_dash or meaning.key in _labels_of(first)
        fact = Expected(
            meaning=meaning,
            weight="label" if is_label else meaning.weight,
            start=first.start,
            end=last.end,
            text=text.replace(".", language_for(first.language).decimal_sign) if meaning.key[0] == "#" else text,
            kind=kind or (NAME if meaning.group == NAME else first.kind),
            part=self._part,
            items=indices,
            field=next((name for name, start, end in script.sources if start <= first.start < end), ""),
            clause=self._breaks,
            is_question=script.written.startswith("?", last.end),
        )
        self.facts.append(fact)
        return fact


def _labels_of(item: Item) -> tuple[str, ...]:
    """Returns the keys of the words that go without saying beside the item's figures."""
    match item:
        case items.Time():
            return ("utc",)
        case items.Bearing():
            return ("degree",)
        case items.Kilometre():
            return ("kilometre",)
    return ()


def _likeliest(text: Text, at: int, is_signal: bool, follows_figure: bool) -> tuple[Reading, list[str]]:
    """Returns the longest reading at a token, and the keys of the other terms that its words can be."""
    word = text.word_at(at)
    found = [
        (stop, form, cost) for stop, form, cost in text.terms_at(at) if is_signal or _is_meant(text, form, at, stop)
    ]
    if follows_figure:  # "5 cables" is a distance, whatever else a cable is
        found = [each for each in found if each[1].term.topic == "unit" or each[0] > at + 1] or found
    found.sort(key=lambda each: (-each[0], each[2]))
    candidates = [word] if not word.meanings or word.meanings[0].weight == "small" else []
    candidates += (Reading(at, stop, of_form(form)) for stop, form, _ in found[:1])
    is_prose = fits("digit_word_in_prose", text.tokens[at].key)
    candidates += (each for each in text.numbers_at(at) if each.stop > at + is_prose and _is_spoken_row(text, each))
    for each in angles_at(text.tokens, text.pieces, at, text.languages[0]):
        if each.is_unmistakable and each.angle.hemisphere:
            candidates.append(Reading(at, each.stop, (of_angle(each.angle),)))
    best = max([*candidates, word], key=lambda reading: reading.stop)
    senses = {of_form(form)[0].key for stop, form, _ in found if stop == best.stop and form.closeness < Closeness.NEAR}
    return best, sorted(senses - {meaning.key for meaning in best.meanings})


def _is_spoken_row(text: Text, reading: Reading) -> bool:
    """Tells one number from two that meet, as in "two twenty-foot containers"."""
    whole = text.pieces[reading.first][0]
    return reading.stop <= whole.stop or all(
        len(piece.characters) == 1 for each in text.pieces[reading.first : reading.stop] for piece in each
    )


def _is_meant(text: Text, form: Form, first: int, stop: int) -> bool:
    """A message has no operator's shorthand, and its prose has no words of procedure."""
    term = form.term
    if term.weight == "form":
        is_alone = (first, stop) == (0, len(text.tokens)) and term.topic != "pause"
        return form.closeness == Closeness.SYNONYM and (is_alone or term.topic in (ECHO, "caller"))
    if form.closeness == Closeness.SYNONYM or term.weight in ("small", "label") or term.topic == "negation":
        return len(form.spelling) > 1 or term.weight == "small"
    is_word = stop > first + 1 or is_ordinary(text.tokens[first].text, text.languages[0])
    return len(form.spelling) >= _SHORTEST_SURE_FORM or (len(form.spelling) == _SHORTEST_SURE_FORM - 1 and not is_word)


def _pieces(item: Item, script: Script) -> Iterator[str | _Value]:
    """Yields the values of an item, and the words between them."""
    match item:
        case items.Name():
            whole = _listed_name(f"{item.text} {item.generic}", item)
            yield whole or _listed_name(item.text, item) or code(characters_of(item.text), NAME), item.text
            yield "" if whole else item.generic
        case items.CallSign() | items.Designation() | items.Literally():
            characters = characters_of(item.text)
            if item.text.isascii() and item.text.isdecimal() and len(characters) <= _LONGEST_PLAIN_NUMBER:
                yield figure(characters), item.text
            elif characters:
                yield code(characters), item.text
        case items.Mmsi():
            yield code(item.digits), item.digits
        case items.Position():
            for angle in filter(None, (item.latitude, item.longitude)):
                yield (
                    of_angle(angle),
                    f"{'-'.join(filter(None, (angle.degrees, angle.minutes, angle.seconds)))} {angle.hemisphere}",
                )
        case items.End():
            yield named("end-of-message")[0]._replace(weight="label"), ""
        case _:
            yield from _figures(item, script)


def _listed_name(text: str, item: Item) -> Meaning | None:
    """The glossary has the names that differ between the languages, such as Gothenburg and Göteborg."""
    meanings = (of_form(form)[0] for form in forms_in(item.language).entries.get(spelling_of(text), ()))
    return next((meaning for meaning in meanings if meaning.group == NAME), None)


def _figures(item: Item, script: Script) -> Iterator[str | _Value]:
    vocabulary = load_vocabulary(item.language, script.settings.vocabulary)
    month = vocabulary.month(number) if (number := getattr(item, "month", 0)) else ""
    months = [(named(f"month-{number}")[0], month)] if month else []
    match item:
        case items.Time():
            for digits in filter(None, (item.digits, item.until)):
                yield from _numbers(digits[:-4])
                yield time_of_day(digits[-4:].ljust(4, "0")), digits[-4:]
            yield from [(named(_ZONES[item.zone])[0], item.zone)] if item.zone else []
            yield from months + _numbers(item.year)
        case items.Date():
            yield from (*_numbers(str(item.day), str(item.until or "")), *months, *_numbers(item.year))
        case items.Ordinal():
            yield from _numbers(str(item.number))
        case items.Channel():
            yield named("channel")[0], ""
            for joiner, text in zip(("", *item.joiners), item.numbers, strict=True):
                yield joiner if joiner.isalpha() else ""
                yield (code(text), text) if text[-1].isalpha() else (figure(text), text)
            yield vocabulary.unit(item.unit, one=False)
        case items.Bearing():
            yield from (*_numbers(item.degrees), (named("degree")[0], ""))
        case items.Kilometre():
            yield item.waterway
            yield from [(named("kilometre")[0], ""), *_numbers(item.number, item.until)]
        case items.Quantity():
            whole = f"{float(int(item.number) + Fraction(item.fraction)):.3f}" if item.fraction else item.number
            yield from _numbers(whole, item.until)
            yield unit_of(item, vocabulary)


def _numbers(*texts: str) -> list[_Value]:
    return [(figure(text), text) for text in texts if text]
