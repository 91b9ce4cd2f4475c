"""The learner's copy, with everything that each stretch of it may mean."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, groupby

from sayagain.text.items import Break, Position
from sayagain.text.languages import LanguageCode
from sayagain.text.languages.characters import CHARACTERS
from sayagain.text.languages.patterns import fits
from sayagain.text.notation import read
from sayagain.text.script import Script
from sayagain.training.marking import codes, numbers, positions
from sayagain.training.marking.atoms import atoms_of, comparison_key
from sayagain.training.marking.facts import Fact, facts_of
from sayagain.training.marking.guesses import Guess
from sayagain.training.marking.senses import UNKNOWN, Senses, filler, is_ordinary
from sayagain.training.marking.words import Wordbook

_LONGEST_ITEM = 40  # atoms
_EXCUSE = 1.7
_UNSPOKEN = (filler(),)


@dataclass
class Original:
    """What a copy or a translation is held against."""

    scripts: dict[int, Script]
    """By their index in the track."""
    languages: Sequence[LanguageCode]
    """Those that the learner may write in, the likeliest first."""
    is_translated: bool = False
    """It is in another language than the learner's text, so only its values and terms can be found there."""
    is_reworded: bool = False
    """The learner's text is a translation, in words and an order of their own."""
    other_names: dict[str, str] = field(default_factory=dict)
    """The keys of further right ways to write a name, each with the name's own."""
    facts: list[Fact] = field(init=False)
    by_ear: frozenset[str] = field(init=False)
    """The keys of the names that were never spelled. Nobody can know how those are written."""

    def __post_init__(self) -> None:
        self.facts = facts_of(self.scripts)
        names = [fact for fact in self.facts if fact.sense.group == "name"]
        spelled = {fact.key[1:] for fact in names if fact.key[1:] in self._spelling(fact)}
        self.by_ear = frozenset(fact.key[1:] for fact in names) - spelled

    def written(self, *facts: Fact) -> str:
        """The message from the item of the first to that of the last."""
        script = self.scripts[facts[0].said.part]
        return " ".join(script.written[facts[0].item.start : script.items[facts[-1].said.items[-1]].end].split())

    def _spelling(self, name: Fact) -> str:
        phrases = (each for each in self.scripts[name.said.part].phrases if name.said.items[0] in each.items)
        words = (word for phrase in phrases for word in phrase.words if word.role in ("letter", "figure"))
        return "".join(CHARACTERS.get(word.text.lower(), "") for word in words)


class Sheet:
    def __init__(self, text: str, original: Original) -> None:
        self.text, self.atoms = text, atoms_of(text)
        self.language = original.languages[0]
        self.items = read(text, self.language) if self.atoms else ()
        self.sentences = list(accumulate(map(self._opens_sentence, range(len(self.atoms)))))
        """For each atom, a count of the punctuation before it."""
        self.guesses: list[list[Guess]] = [[] for _ in self.atoms]
        """By their first atom."""
        seen = set()
        for guess in sorted(
            _without_excuses(list(self._guesses(original)), original),
            key=lambda guess: (not guess.is_plain, guess.cost),
        ):
            if (mark := (guess.first, guess.stop, guess.senses, guess.is_plain or guess.cost)) not in seen:
                seen |= {mark, (guess.first, guess.stop, guess.senses, guess.cost)}
                self.guesses[guess.first].append(guess)

    def written(self, first: int, stop: int) -> str:
        return " ".join(self.text[self.atoms[first].start : self.atoms[stop - 1].end].split())

    def atoms_in(self, start: int, end: int) -> range:
        return range(*(bisect_left(self.atoms, place, key=lambda atom: atom.start) for place in (start, end)))

    def sentence_of(self, at: int) -> str:
        return self.written(*(find(self.sentences, self.sentences[at]) for find in (bisect_left, bisect_right)))

    def _opens_sentence(self, at: int) -> bool:
        atom, last = self.atoms[at], self.atoms[at - 1]
        is_full_stop = ". " in atom.gap and len(last.key) > 3 and is_ordinary(last.key, self.language)
        return atom.follows_comma or is_full_stop or fits("clause_word", atom.key)

    def _guesses(self, original: Original) -> Iterator[Guess]:
        facts = original.facts
        own_vocabulary = next((script.settings.vocabulary for script in original.scripts.values()), "")
        said = list(dict.fromkeys(fact.said for fact in facts))
        book = Wordbook(said, original.languages, own_vocabulary, translated=original.is_translated)
        figures = list(numbers.guesses(self.atoms, self.language, {fact.key for fact in facts}))
        counted = {guess.first for guess in figures if guess.is_plain and guess.senses[0].weight == "exact"}
        yield from figures
        # A number word is not merely an unknown word.
        yield from (
            g for g in book.guesses(self.atoms) if not (g.first in counted and g.is_plain and g.stop == g.first + 1)
        )
        named = {fact.key[1:]: fact.sense for fact in facts if fact.key[0] == "="}
        named |= {other: named[key] for other, key in original.other_names.items()}
        yield from codes.guesses(self.atoms, named, original.by_ear)
        places = {fact.sense: fact.item for fact in facts if isinstance(fact.item, Position)}
        yield from positions.guesses(self.text, self.atoms, self.items, places, self.language)
        yield from self._verbatim(_as_written(original))

    def _verbatim(self, items: Mapping[str, Mapping[tuple[str, ...], Senses]]) -> Iterator[Guess]:
        keys = tuple(atom.key for atom in self.atoms)
        for first, key in enumerate(keys):
            for written, meant in items.get(key, {}).items():
                if keys[first : first + len(written)] == written:
                    yield Guess(first, first + len(written), meant, is_plain=meant == _UNSPOKEN)


def _without_excuses(guesses: Sequence[Guess], original: Original) -> Iterator[Guess]:
    """A fact of the message that stands in the wrong place must not pass as an unknown word."""
    needed = {fact.key for fact in original.facts if fact.is_needed}
    facts = [guess for guess in guesses if not guess.cost and any(sense.key in needed for sense in guess.senses)]
    covered = {at for guess in facts for at in range(guess.first, guess.stop)}
    for guess in guesses:
        is_excuse = guess.first in covered and guess.senses[0].group == UNKNOWN
        yield replace(guess, cost=_EXCUSE) if is_excuse else guess


def _as_written(original: Original) -> dict[str, dict[tuple[str, ...], Senses]]:
    """Whatever notation the message has, a copy may have it too. By the first atom, and then by all."""
    found: dict[str, dict[tuple[str, ...], Senses]] = defaultdict(dict)
    spans, end, part = [], 0, -1
    for fact in original.facts:  # items that share words, or their place in the text, are one span
        said, items = fact.said, original.scripts[fact.said.part].items
        if said.part != part or fact.item.start >= end:
            spans.append((said.part, fact.item.start))
            part, end = said.part, 0
        else:
            spans.append(spans[-1])
        end = max(end, items[said.items[-1]].end)
    for (part, start), group in groupby(zip(spans, original.facts, strict=True), lambda pair: pair[0]):
        facts, script = [fact for _, fact in group], original.scripts[part]
        text = script.written[start : max(script.items[fact.said.items[-1]].end for fact in facts)]
        keys = tuple(atom.key for atom in atoms_of(text))
        is_foreign = original.is_translated and not any(fact.is_value for fact in facts)
        if 0 < len(keys) <= _LONGEST_ITEM and comparison_key(text) and not is_foreign:
            found[keys[0]].setdefault(keys, tuple(fact.sense for fact in facts))
    for script in original.scripts.values():  # the header of a NAVTEX message, or the number of a paragraph
        for item in script.items:
            keys = tuple(atom.key for atom in atoms_of(script.written[item.start : item.end]))
            if isinstance(item, Break) and keys and (len(keys) > 1 or item.silences == "count"):
                found[keys[0]].setdefault(keys, _UNSPOKEN)
    return found
