"""Accounts for everything that was said and for every figure that was written, and adds up the points."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import groupby

from sayagain.errors import Fault, InputError
from sayagain.items import CallSign, Date, Kilometre, Literally, Mmsi, Name, Position, Quantity, Words
from sayagain.languages import INTERNATIONAL, language_for
from sayagain.languages.characters import CHARACTERS
from sayagain.lessons import Track
from sayagain.limits import MESSAGE_CHARACTERS
from sayagain.locale import tr
from sayagain.marking import differences
from sayagain.marking.chunks import ATOM, Chunk, chunks_of, comparison_key
from sayagain.marking.pairing import pair
from sayagain.marking.prose import mark_prose
from sayagain.marking.results import Difference, MarkedItem, Marking, Verdict
from sayagain.marking.sheet import Run, Sheet
from sayagain.script import Script

# A word of prose is worth one point.
_POINTS = 3
_POINTS_OF_KIND = {Position.kind: 8, CallSign.kind: 4, Mmsi.kind: 4}
# How like the code a stretch of the copy must be, from 0 to 1, to count as an attempt at it.
_ATTEMPT, _ATTEMPT_AT_NAME, _FAULTY_REPEAT = 0.6, 0.3, 0.66


def mark(track: Track, copy: str) -> Marking:
    """A narrator's lines are not marked. Raises `InputError` for a copy that is longer than any message."""
    if len(copy) > MESSAGE_CHARACTERS:
        problem = tr(
            "it has {characters:,} characters, and the limit is {limit:,}. Shorten it.",
            characters=len(copy),
            limit=MESSAGE_CHARACTERS,
        )
        raise InputError(Fault(problem, "copy"))
    scripts = {
        at: part for at, part in enumerate(track.parts) if isinstance(part, Script) and not part.message.narrator
    }
    said = [
        chunk
        for at, script in scripts.items()
        for chunk in chunks_of(script.written, script.items, at, script.settings.vocabulary)
    ]
    main = max(scripts.values(), key=lambda script: len(script.written)).language if scripts else INTERNATIONAL
    languages = list(dict.fromkeys((main, *(chunk.item.language for chunk in said))))
    in_codes = _atoms(chunk.text for chunk in said if chunk.role == "code")
    in_codes += _atoms(chunk.written for chunk in said if chunk.kind == Position.kind)
    longest = max((len(comparison_key(chunk.key)) for chunk in said if chunk.role != "word"), default=0)
    sheet = Sheet(copy, languages, _atoms(script.written for script in scripts.values()) - in_codes, longest)
    marker = _Marker(scripts, said, sheet)
    marks = sorted([*mark_prose(track, said, marker.sheet), *marker.marks()], key=lambda m: (m.part, m.item))
    extras = marker.extras()
    worth = sum(each.worth for each in marks) + _POINTS * len(extras)
    return Marking(tuple(marks), extras, 100 * sum(each.points for each in marks) // worth if worth else 100)


def _atoms(texts: Iterable[str]) -> Counter[str]:
    return Counter(comparison_key(atom) for text in texts for atom in ATOM.findall(text))


def _grouped(chunks: Iterable[Chunk], key: Callable[[Chunk], Hashable]) -> list[list[Chunk]]:
    groups = defaultdict(list)
    for chunk in chunks:
        groups[key(chunk)].append(chunk)
    return list(groups.values())


class _Marker:
    """Takes the surest things first, since each stretch of the copy is used only once."""

    def __init__(self, scripts: dict[int, Script], said: Sequence[Chunk], sheet: Sheet) -> None:
        self.sheet = sheet
        self._scripts = scripts
        self._codes = _grouped((chunk for chunk in said if chunk.role == "code"), lambda chunk: chunk.key)
        self._figures = [chunk for chunk in said if chunk.role == "figure"]
        self._pairs: dict[Chunk, Chunk] = {}

    def marks(self) -> Iterator[MarkedItem]:
        self._pair(positions=True)
        # The longest first, or Aurora Borealis would lose its second word to a ship named Borealis.
        codes = sorted(self._codes, key=lambda group: -len(group[0].key))
        exact = {group[0]: self.sheet.take_all(group[0].key, self._most_copies(group)) for group in codes}
        figures = _grouped(self._figures, lambda t: (t.kind, t.key, t.after if t.kind == Quantity.kind else ""))
        unread = {group[0]: self._unread_position(group) for group in figures if group[0].kind == Position.kind}
        attempts = self._attempts([group[0] for group in codes if not exact[group[0]]])
        for group in codes:
            code, is_exact = group[0], self._is_exact(group)
            faulty = attempts.get(code)
            if is_exact and 0 < len(exact[code]) < len(group):
                faulty = self._take_nearest(code, code.key, _FAULTY_REPEAT, _FAULTY_REPEAT)
            yield _code_mark(code, exact[code], faulty, is_exact)
        self._pair(positions=False)
        yield from (self._figure_mark(group, unread.get(group[0])) for group in figures if group[0].kind != Words.kind)

    def extras(self) -> tuple[str, ...]:
        """A figure that is written twice in a row is none: that is how "I repeat" is copied."""
        figures = (chunk for chunk in self.sheet.chunks if chunk.role == "figure")
        paired = set(self._pairs.values())
        runs = (list(run) for _, run in groupby(figures, lambda chunk: chunk.key))
        repeats = {chunk for run in runs if paired.intersection(run) for chunk in run}
        return tuple(
            dict.fromkeys(
                chunk.written if chunk.role == "figure" else chunk.text
                for chunk in self._free()
                if chunk.kind not in (Words.kind, Name.kind) and chunk not in repeats
                if any(c.isdigit() for c in chunk.text) or chunk.kind == CallSign.kind
            )
        )

    def _free(self) -> Iterator[Chunk]:
        paired = set(self._pairs.values())
        for chunk in self.sheet.chunks:
            is_open = chunk.role in ("figure", "code") and chunk not in paired
            if is_open and (chunk.kind == Words.kind or self.sheet.is_free(chunk.item.start, chunk.item.end)):
                yield chunk

    def _pair(self, *, positions: bool) -> None:
        said = [chunk for chunk in self._figures if (chunk.kind == Position.kind) == positions]
        wrote = [
            chunk for chunk in self._free() if chunk.role == "figure" and (chunk.kind == Position.kind) == positions
        ]
        self._pairs |= pair(said, wrote)
        for chunk in self._pairs.values() if positions else ():
            self.sheet.take(chunk.item.start, chunk.item.end)

    def _most_copies(self, group: Sequence[Chunk]) -> int | None:
        """A code may be copied any number of times, unless the message has a look-alike: buoy N3, wind N 3."""
        times = sum(comparison_key(script.written).count(group[0].key) for script in self._scripts.values())
        return len(group) if times > len(group) else None

    def _unread_position(self, group: Sequence[Chunk]) -> Run | None:
        if all(chunk in self._pairs for chunk in group):
            return None
        return self._take_nearest(group[0], comparison_key(group[0].key), _ATTEMPT, _ATTEMPT)

    def _attempts(self, missing: Sequence[Chunk]) -> dict[Chunk, Run | None]:
        """The nearest misses choose first."""
        least = {code: {Name.kind: _ATTEMPT_AT_NAME, Literally.kind: _ATTEMPT}.get(code.kind, 0) for code in missing}
        ranked = sorted(missing, key=lambda code: -self.sheet.nearest(code, code.key, _ATTEMPT, least[code])[0])
        return {code: self._take_nearest(code, code.key, _ATTEMPT, least[code]) for code in ranked}

    def _take_nearest(self, chunk: Chunk, key: str, least: float, least_of_its_kind: float) -> Run | None:
        return next(iter(self.sheet.take_all(self.sheet.nearest(chunk, key, least, least_of_its_kind)[1])), None)

    def _is_exact(self, group: Sequence[Chunk]) -> bool:
        """Nobody can know how a name is written unless it was spelled."""
        return group[0].kind != Name.kind or any(chunk.key in self._spelled(chunk) for chunk in group)

    def _spelled(self, name: Chunk) -> str:
        part, item = name.place
        words = (word for phrase in self._scripts[part].phrases if item in phrase.items for word in phrase.words)
        return "".join(CHARACTERS.get(word.text.lower(), "") for word in words if word.role in ("letter", "figure"))

    def _figure_mark(self, group: Sequence[Chunk], unread: Run | None) -> MarkedItem:
        said = group[0]
        copies = [(one, self._pairs[one]) for one in group if one in self._pairs]
        tries = [(wrote.written, differences.of_figure(one, wrote)) for one, wrote in copies]
        tries += [(unread.text, differences.of_unread_position(said, unread.text))] if unread else []
        wrote, found = max(tries, key=lambda attempt: bool(attempt[1]), default=("", []))
        verdict: Verdict = "wrong" if found else "right" if tries else "missing"
        # Only what is said digit by digit tells which digits the learner mishears.
        singly = said.kind != Date.kind and (
            not language_for(said.item.language).says_whole_numbers or said.kind not in (Quantity.kind, Kilometre.kind)
        )
        heard = "".join(filter(str.isdigit, said.text)) if tries and singly else ""
        parts = (differences.missed_characters(d.expected, d.wrote) for d in found if d.part not in ("zone", "month"))
        return _mark(said, said.written, verdict, wrote, found, heard, "".join(c for c in "".join(parts) if c in heard))


def _code_mark(code: Chunk, exact: Sequence[Run], faulty: Run | None, is_exact: bool) -> MarkedItem:
    heard = code.key if is_exact and (exact or faulty) else ""
    if faulty is None:
        return _mark(code, code.text, "right" if exact else "missing", exact[0].text if exact else "", [], heard, "")
    if not is_exact:
        return _mark(code, code.text, "right", faulty.text, [Difference("slip", faulty.text, code.text)], "", "")
    missed = differences.missed_characters(code.key, faulty.key)
    return _mark(code, code.text, "wrong", faulty.text, differences.of_code(code.key, faulty.key), heard, missed)


def _mark(
    said: Chunk, text: str, verdict: Verdict, wrote: str, found: Sequence[Difference], heard: str, missed: str
) -> MarkedItem:
    worth, (part, item) = _POINTS_OF_KIND.get(said.kind, _POINTS), said.place
    points = worth if verdict == "right" else 0
    return MarkedItem(
        said.kind, verdict, text, part, (item,), points, worth, " ".join(wrote.split()), (*found,), heard, missed
    )
