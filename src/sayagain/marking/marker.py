"""Turns a judged copy into marks, one for each value and one for the words of each clause, and adds up the points."""

from sayagain.marking.glossary import glossary
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from rapidfuzz.distance import Levenshtein

from sayagain.errors import Fault, InputError
from sayagain.items import CallSign, Date, Mmsi, Position, Quantity, Words
from sayagain.languages import CODES, INTERNATIONAL, language_for
from sayagain.lessons import Track
from sayagain.limits import MESSAGE_CHARACTERS
from sayagain.locale import tr
from sayagain.marking import codes, positions
from sayagain.marking.alignment import Jotting
from sayagain.marking.atoms import comparison_key
from sayagain.marking.facts import Fact
from sayagain.marking.judging import Judgement
from sayagain.marking.results import Difference, MarkedItem, Marking, Verdict
from sayagain.marking.senses import FIGURE, NEGATION, WORD
from sayagain.marking.sheet import Original, Sheet
from sayagain.script import Script

_POINTS = 3
_POINTS_OF_KIND = {Position.kind: 8, CallSign.kind: 4, Mmsi.kind: 4}
_KINDS = {
    **{group: group for group in (NEGATION, "priority", "side", "trend", "colour")},
    **{"compass": "direction", "way": "direction", "level": "direction", "end": "side", "month": "date", "day": "date"},
    **{"zone": "zone", FIGURE: Quantity.kind},
}
_PARTS = {"zone": "zone", "month": "month", "unit": "unit"}


def mark(track: Track, copy: str) -> Marking:
    """A narrator's lines are not marked. Raises `InputError` for a copy that is longer than any message."""
    scripts = {at: p for at, p in enumerate(track.parts) if isinstance(p, Script) and not p.message.narrator}
    main = max(scripts.values(), key=lambda script: len(script.written)).language if scripts else INTERNATIONAL
    original = Original(scripts, list(dict.fromkeys((main, *CODES))))
    if not any(fact.is_needed or fact.weight == "usual" for fact in original.facts):  # "Understood, thank you"
        for fact in original.facts:
            fact.weight = "term" if fact.item.kind == Words.kind else fact.weight
    return Marker(original, copy).marking()


class Marker:
    def __init__(self, original: Original, text: str) -> None:
        if len(text) > MESSAGE_CHARACTERS:
            problem = tr(
                "it has {characters:,} characters, and the limit is {limit:,}. Shorten it.",
                characters=len(text),
                limit=MESSAGE_CHARACTERS,
            )
            raise InputError(Fault(problem, "copy"))
        self._original, self._sheet = original, Sheet(text, original)
        self._judged = Judgement(original, self._sheet)
        self._accounted: set[int] = set()
        """The atoms that a mark quotes."""

    def marking(self) -> Marking:
        marks = sorted([*self._values(), *self._prose()], key=lambda each: (each.part, each.item))
        spans = [(each.guess.first, each.guess.stop) for each in self._judged.added() if self.is_extra(each)]
        spans += self.added_names()
        spans = [span for span in sorted(set(spans)) if span[0] not in self._accounted]
        extras = tuple(dict.fromkeys(self._sheet.written(*span) for span in spans))
        worth = sum(each.worth for each in marks) + _POINTS * len(extras)
        return Marking(tuple(marks), extras, 100 * sum(each.points for each in marks) // worth if worth else 100)

    def is_extra(self, _: Jotting) -> bool:
        """Of something that the message does not have."""
        return True

    def added_names(self) -> list[tuple[int, int]]:
        return list(self._judged.added_names())

    def _wrote(self, jottings: Sequence[Jotting]) -> str:
        faulty = (each.guess for each in jottings if not each.is_right)
        self._accounted.update(at for guess in faulty for at in range(guess.first, guess.stop))
        spans = dict.fromkeys((each.guess.first, each.guess.stop) for each in jottings)
        return " ".join(self._sheet.written(*span) for span in spans)

    def _values(self) -> Iterator[MarkedItem]:
        """What is said several times is marked once."""
        groups: dict[Hashable, list[Fact]] = defaultdict(list)
        for fact in self._original.facts:
            if fact.weight == "exact" or (fact.weight == "label" and fact.sense.group in _PARTS):
                groups[self._value_of(fact)].append(fact)
        marks: dict[Hashable, MarkedItem] = {}
        for group in (group for group in groups.values() if any(fact.is_needed for fact in group)):
            each = self._value(group)
            is_repeat = not any(self._judged.copies[fact] or self._judged.is_lost(fact) for fact in group)
            alike = (each.kind, each.expected) if each.verdict == "missing" and not _is_count(group[0]) else id(each)
            if not is_repeat:
                marks.setdefault(alike, each)
        yield from marks.values()

    def _value_of(self, fact: Fact) -> Hashable:
        if fact.key[0] in "=@" or fact.sense.group == "priority":
            return fact.key
        if fact.sense.group == "unit" and (place := self._judged.places[fact]) and fact.item.kind == Words.kind:
            counted = self._original.facts[place - 1]
            return self._value_of(counted) if counted.sense.group == FIGURE else fact
        is_part = fact.sense.group in (FIGURE, *_PARTS) and fact.item.kind != Words.kind
        return (fact.said.part, fact.said.items) if is_part else fact.said

    def _value(self, group: Sequence[Fact]) -> MarkedItem:
        judged, main = self._judged, next(fact for fact in group if fact.is_needed)
        kind = main.sense.group if main.key[0] in "=@" else _KINDS.get(main.sense.group, "detail")
        kind = main.item.kind if main.sense.group in (FIGURE, *_PARTS) and main.item.kind != Words.kind else kind
        expected = self._expected(main, group)
        faulty = {fact: jotting for fact in group if (jotting := judged.faulty(fact))}
        lost = [fact for fact in group if fact.is_needed and judged.is_lost(fact)]
        copies = [jotting for fact in group for jotting in judged.copies[fact]]
        differences = [each for fact, jotting in faulty.items() for each in self._differences(fact, jotting)]
        if lost and (instead := judged.in_place_of(lost[0]) if not copies and main.key[0] != "@" else []):
            differences.append(Difference("", self._wrote(instead), expected, is_prose=not main.is_value))
        elif lost and copies:
            differences += [Difference(_PARTS.get(f.sense.group, ""), "", self._text(f)) for f in lost]
        verdict: Verdict = "wrong" if differences else "missing" if lost else "right"
        if verdict == "right":
            slips = (each for each in copies if each.guess.is_slip and main.is_value)
            differences = [Difference("slip", self._wrote([each]), expected) for each in slips][:1]
        heard, missed = self._characters(group, faulty)
        wrote = self._wrote(list(faulty.values()) if faulty and main.key[0] in "=@" else copies[: len(group)])
        worth = _POINTS_OF_KIND.get(kind, _POINTS)
        items = tuple(dict.fromkeys(i for f in group if f.said.part == main.said.part for i in f.said.items))
        items = main.said.items if main.key[0] in "=@" or kind == "priority" else items
        if kind == NEGATION:
            items = tuple(dict.fromkeys(i for fact in self._negated(main) for i in fact.said.items))
        return MarkedItem(
            kind, verdict, expected, main.said.part, items, worth * (verdict == "right"), worth, wrote,
            tuple(dict.fromkeys(differences)), heard, missed,
        )  # fmt: skip

    def _negated(self, negation: Fact) -> list[Fact]:
        """It, with the nearest word of weight in its clause."""
        facts, place = self._original.facts, self._judged.places[negation]
        for step in (1, -1):
            for other in range(place + step, len(facts) if step > 0 else -1, step):
                if facts[other].clause != negation.clause:
                    break
                if facts[other].weight != "filler":
                    return facts[min(place, other) : max(place, other) + 1]
        return [negation]

    def _expected(self, main: Fact, group: Sequence[Fact]) -> str:
        if main.key[0] == "=":
            return main.said.text
        if main.sense.group == NEGATION:
            return self._span(self._negated(main))
        return (
            main.said.text
            if main.sense.group == "priority"
            else self._span(group)
            if main.is_value or not main.said.keys
            else main.said.text
        )

    def _span(self, facts: Sequence[Fact]) -> str:
        script = self._original.scripts[facts[0].said.part]
        last = facts[0] if facts[0].key[0] == "@" else facts[-1]
        return " ".join(script.written[facts[0].item.start : script.items[last.said.items[-1]].end].split())

    def _text(self, fact: Fact) -> str:
        """One part of a value, as the message has it."""
        written = self._original.written(fact)
        if fact.said.keys or fact.key[0] == "=":
            return fact.said.text
        if fact.sense.group != FIGURE:
            return glossary()[fact.key].words[fact.said.language][0]
        return comma if (comma := fact.said.text.replace(".", ",")) in written else fact.said.text

    def _differences(self, fact: Fact, jotting: Jotting) -> list[Difference]:
        wrote = self._wrote([jotting])
        if jotting in self._judged.misplaced:
            return [Difference("place", self._sheet.sentence_of(jotting.guess.first), self._span(self._sentence(fact)))]
        if isinstance(fact.item, Position) and jotting.guess.position:
            return positions.differences(fact.item, jotting.guess.position, wrote)
        is_piece = len(jotting.guess.senses) > 1 and fact.sense.group in (FIGURE, "month")
        expected = (
            self._original.written(fact)
            if is_piece
            or ":" in wrote + self._original.written(fact)
            and fact.item.kind == "time"
            and not fact.item.until
            else self._text(fact)
        )
        return [Difference(_PARTS.get(fact.sense.group, ""), wrote, expected, is_prose=not fact.is_value)]

    def _sentence(self, fact: Fact) -> list[Fact]:
        return [each for each in self._original.facts if each.sentence == fact.sentence]

    def _characters(self, group: Sequence[Fact], faulty: dict[Fact, Jotting]) -> tuple[str, str]:
        """The letters and digits that the learner tried to copy one by one, and those that came out wrongly."""
        heard = missed = ""
        tried = [fact for fact in group if fact.is_value and self._judged.copies[fact]]
        for fact in sorted(tried, key=lambda fact: fact not in faulty)[: None if group[0].key[0] not in "=@" else 1]:
            jotting = faulty.get(fact)
            if isinstance(fact.item, Position):
                heard += "".join(filter(str.isdigit, self._original.written(fact)))
                pairs = [(d.expected, d.wrote) for d in self._differences(fact, jotting)] if jotting else []
                missed += "".join(c for pair in pairs for c in _missed(*pair) if c.isdigit())
            elif _is_heard_singly(fact) and fact.key[1:] not in self._original.by_ear:
                heard += comparison_key(fact.said.text)
                if jotting and jotting not in self._judged.misplaced:
                    atoms = self._sheet.atoms[jotting.guess.first : jotting.guess.stop]
                    wrote = codes.letters_of(atoms) if fact.key[0] == "=" else jotting.sense.key[1:]
                    missed += _missed(fact.key[1:], wrote)
        return heard, missed

    def _prose(self) -> Iterator[MarkedItem]:
        seen: set[str] = set()
        for _, group in groupby(self._original.facts, lambda fact: fact.sentence):
            sentence = list(group)
            is_alone = not any(fact.is_needed for fact in sentence)
            words = [
                fact
                for fact in sentence
                if fact.weight == "term" or (fact.weight == "usual" and is_alone) or self._is_changed_label(fact)
                if fact.key not in seen or self._judged.faulty(fact)
            ]
            seen.update(fact.key for fact in words)
            if words:
                yield self._words(words, sentence, any_will_do=is_alone)

    def _is_changed_label(self, fact: Fact) -> bool:
        return fact.weight == "label" and fact.sense.group not in _PARTS and bool(self._judged.faulty(fact))

    def _words(self, words: Sequence[Fact], sentence: Sequence[Fact], *, any_will_do: bool) -> MarkedItem:
        judged = self._judged
        lost = [fact for fact in words if judged.is_lost(fact)]
        if any_will_do and any(judged.copies[fact] or (fact in words and fact not in lost) for fact in sentence):
            lost = []
        differences = [
            Difference("", self._wrote([j]), f.said.text, is_prose=True) for f in words if (j := judged.faulty(f))
        ]
        spared = []
        for fact in {fact.said: fact for fact in lost}.values():
            instead = [each for each in judged.in_place_of(fact) if each.guess.first not in self._accounted]
            difference = Difference("", self._wrote(instead), fact.said.text, is_prose=True)
            is_spared = not instead and self._is_minor(fact, sentence)
            (spared if is_spared else differences).append(difference)
        is_untried = bool(differences) and len(lost) == len(words) and not any(each.wrote for each in differences)
        verdict: Verdict = "missing" if is_untried else "wrong" if differences else "right"
        slips = [(j, f) for f in words for j in judged.copies[f] if j.guess.is_slip and f.said.keys]
        differences = [] if is_untried else differences + spared
        differences += dict.fromkeys(Difference("slip", self._wrote([j]), f.said.text) for j, f in slips)
        shown = [fact for fact in sentence if fact in words or (fact.said.keys and fact.weight != "filler")]
        first, last = shown[0].said, shown[-1].said
        items = tuple(range(first.items[0], last.items[-1] + 1))
        points = _POINTS * (verdict == "right")
        return MarkedItem(
            Words.kind, verdict, self._span(shown), first.part, items, points, _POINTS, "", (*differences,)
        )

    def _is_minor(self, word: Fact, sentence: Sequence[Fact]) -> bool:
        """A word that the glossary does not know may be left out, if most of its clause is there."""
        clause = [fact for fact in sentence if fact.clause == word.clause and fact.is_needed]
        is_unlisted = all(sense.group == WORD or sense.weight != "term" for sense in word.said.senses)
        return is_unlisted and 2 * sum(map(self._judged.is_lost, clause)) < len(clause)


def _is_count(fact: Fact) -> bool:
    return fact.item.kind in (Quantity.kind, Words.kind)


def _is_heard_singly(fact: Fact) -> bool:
    """Only that tells which characters the learner mishears. A kilometre counts too, being the position inland."""
    is_whole = language_for(fact.item.language).says_whole_numbers and fact.item.kind == Quantity.kind
    return fact.item.kind not in (Date.kind, Words.kind) and not is_whole


def _missed(expected: str, wrote: str) -> str:
    expected, wrote = comparison_key(expected), comparison_key(wrote)
    return "".join(expected[edit.src_pos] for edit in Levenshtein.editops(expected, wrote) if edit.tag != "insert")
