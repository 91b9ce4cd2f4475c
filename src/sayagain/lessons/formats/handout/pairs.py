"""Evidence from the languages: which is that of the sheet's traffic, and which texts translate each other."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from sayagain.lessons.formats.handout import cues
from sayagain.lessons.formats.handout.outline import Standing
from sayagain.lessons.formats.handout.traits import looks_like_traffic
from sayagain.text.languages import LanguageCode

_SHORTEST = 10  # characters
_NEAREST = 8  # texts, within a numbered exercise
_MOST_OF_ONE_NUMBER = 32
_NAME = re.compile(r"(?<=\w )[A-ZÄÖÜ]\w{3,}")


def evidence_of_languages(
    passages: Sequence[list[int]],
    texts: Sequence[str],
    languages: Sequence[LanguageCode | None],
    stands: Sequence[Standing],
    found: Sequence[set[str]],
) -> Iterator[tuple[int, str]]:
    """`texts` has, for each line, the text of its whole passage. Of two languages, the international one is heard."""
    heads = [first for first, *_ in passages if languages[first] and len(texts[first]) >= _SHORTEST]
    international = {index for index in heads if cues.is_international(languages[index])}
    is_usual = sum(looks_like_traffic(found[index]) for index in international) > 1
    names: dict[int, set[str]] = defaultdict(set)
    for index, candidates in _candidates(heads, international, stands):
        if is_usual and not found[index] & {"call", "plain_list"}:
            names[index].add("not_the_language_of_the_traffic")
        for other in candidates:
            if cues.translates(texts[index], texts[other]):
                is_sure = _agree(texts[index], texts[other]) and ("call" in found[index]) == ("call" in found[other])
                names[index].add("translates" if is_sure else "may_translate")
                names[other].add("is_translated" if is_sure else "may_be_translated")
    yield from ((index, name) for passage in passages for name in names.get(passage[0], ()) for index in passage)


def _candidates(
    heads: Sequence[int], international: set[int], stands: Sequence[Standing]
) -> Iterator[tuple[int, set[int]]]:
    """Yields each other text with the international ones that it may translate: those nearby, or of its number."""
    by_number: dict[str, list[int]] = defaultdict(list)
    for index in heads:
        by_number[stands[index].number].append(index)
    for position, index in enumerate(heads):
        if index not in international:
            standing = stands[index]
            reach = _NEAREST if standing.number else 1
            near = heads[max(position - reach, 0) : position + reach + 1]
            alike = by_number[standing.number][:_MOST_OF_ONE_NUMBER] if standing.number else []
            yield (
                index,
                {*(other for other in near if stands[other].stretch == standing.stretch), *alike} & international,
            )


def _agree(text: str, other: str) -> bool:
    """Tells whether two texts have the same figures or a name in common, or are calls."""
    own, others = cues.figures(text), cues.figures(other)
    has_name = not set(_NAME.findall(text)).isdisjoint(_NAME.findall(other))
    return len(own & others) > 1 or bool(own and own == others) or has_name or cues.is_call(text)
