"""Works out, once, what speaks for each line's role. `weights.toml` says what each piece of evidence is worth."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from sayagain.lessons.findings import Findings
from sayagain.lessons.formats.handout import cues, traits
from sayagain.lessons.formats.handout.blocks import Joint, Line
from sayagain.lessons.formats.handout.calls import passages_of
from sayagain.lessons.formats.handout.leads import evidence_of_leads
from sayagain.lessons.formats.handout.names import caption_name, named, named_by
from sayagain.lessons.formats.handout.outline import Standing, standings
from sayagain.lessons.formats.handout.pairs import evidence_of_languages
from sayagain.lessons.formats.handout.places import evidence_of_places
from sayagain.text.languages import LanguageCode

_OF_A_KIND = frozenset({"asks", "label_alone", "furniture", "caption", "name", "box", "preamble", "line_of_a_call"})
_SET_APART = frozenset(
    {"before_a_call", "after_a_call", "translates", "may_translate", "lead", "word_pair", "other_look_than_the_first"}
)
_NEED_NO_PLACE = frozenset({"plain_list", "lead", "call", "after_a_speaker", "first_of_its_exercise"})


@dataclass(frozen=True, slots=True)
class Evidence:
    names: frozenset[str]
    language: LanguageCode | None
    kind: int
    """Lines that look alike and stand at the same place in their exercises have the same kind."""


def evidence_of(lines: Sequence[Line], findings: Findings) -> list[Evidence]:
    """The lines of one call share the evidence of its words."""
    body, passages = traits.body_look(lines), passages_of(lines)
    found = [set(traits.evidence_of_look(line, body)) for line in lines]
    texts = [line.text for line in lines]
    languages: list[LanguageCode | None] = [None] * len(lines)
    for passage in passages:
        findings.count_unpacked(lines[passage[0]].place, 0, 0)
        whole = "\n".join(lines[index].text for index in passage)
        for index in passage:
            texts[index], languages[index] = whole, cues.language(whole)
            found[index] |= traits.evidence_of_words(whole) | ({"line_of_a_call"} if len(passage) > 1 else set())
    stands = list(standings(lines, found))

    def add(more: Iterable[tuple[int, str]]) -> None:
        for index, name in list(more):
            found[index].add(name)

    within_calls = {index for passage in passages for index in passage[1:] if not lines[index].spot}
    add(
        (index, name) for index, name in _naming(lines, stands, languages) if not _is_spoken(index, lines, within_calls)
    )
    add(evidence_of_leads(lines, found))
    add(evidence_of_places(lines, stands, found))
    add(evidence_of_languages(passages, texts, languages, stands, found))
    kinds = list(_kinds(lines, languages, stands, found))
    add(_among_messages(kinds, found))
    return list(map(Evidence, map(frozenset, found), languages, kinds))


def _is_spoken(index: int, lines: Sequence[Line], within_calls: set[int]) -> bool:
    """Tells whether a line or its text goes on with a call. There "Question:" is said, and names nothing."""
    return index + lines[index].is_lead in within_calls


def _naming(
    lines: Sequence[Line], stands: Sequence[Standing], languages: Sequence[LanguageCode | None]
) -> Iterator[tuple[int, str]]:
    """Yields what the sheet itself calls each line, and which lines are only such names.

    What it calls German is a translation only if there is an English text.
    """
    is_bilingual = any(
        cues.is_international(code) and not line.is_header for line, code in zip(lines, languages, strict=True)
    )
    for index, (line, standing) in enumerate(zip(lines, stands, strict=True)):
        name = line.name if line.name not in ("", "unknown") else named_by(line)
        name = "words" if line.spot and standing.caption == "words" else name
        name = "text" if name == "national" and not is_bilingual else name
        if line.is_header:
            yield index, "header"
        elif line.is_lead and (named(line.text, in_table=bool(line.spot)) or lines[index + 1].key):
            yield index, "name"
        elif standing.recurs_in_exercises:
            yield index, "caption"
        elif index and caption_name(line):
            yield index, "caption" if caption_name(line) != "text" or line.text.endswith(":") else "caption_of_texts"
        elif name:
            yield index, f"named_{name}" if line.text else "name"
        elif standing.caption and line.text:
            yield index, f"{'named' if standing.follows_caption else 'under'}_{standing.caption}"


def _kinds(
    lines: Sequence[Line],
    languages: Sequence[LanguageCode | None],
    stands: Sequence[Standing],
    found: Sequence[set[str]],
) -> Iterator[int]:
    """A line has its place by its number, its name or its column, or else by the line before it."""
    numbers: dict[object, int] = {}
    before: object = None
    for line, code, standing, names in zip(lines, languages, stands, found, strict=True):
        look = line.look, line.style, line.level, line.is_lead, line.label and line.label.form
        column = line.spot and (line.spot.column, line.spot.is_header)
        language = None if "short" in names else code
        own = look, column, language, line.name, standing.caption, standing.is_again, _OF_A_KIND & names
        has_own_place = line.label or line.name or "turn" in names or (line.spot and line.joint >= Joint.GAP)
        place = "first" if "first_of_its_exercise" in names else None if has_own_place else before
        yield numbers.setdefault((own, place), len(numbers))
        before = line.text.casefold() if line.is_lead and "turn" not in names else own


def _among_messages(kinds: Sequence[int], found: Sequence[set[str]]) -> Iterator[tuple[int, str]]:
    """Yields whether each line stands where messages do: among lines of its kind that mostly look like traffic."""
    sizes, messages = Counter(kinds), Counter[int]()
    for kind, names in zip(kinds, found, strict=True):
        messages[kind] += traits.looks_like_traffic(names) and not names & _SET_APART
    places = {kind for kind, count in messages.items() if count > 1 and count * 2 >= sizes[kind]}
    for index, (kind, names) in enumerate(zip(kinds, found, strict=True)):
        if kind in places:
            yield index, "where_messages_stand"
        elif places and not names & _NEED_NO_PLACE:
            yield index, "not_where_messages_stand"
