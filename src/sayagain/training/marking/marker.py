"""Aligns a copy with its message, judges each fact, and adds up the points."""

from collections.abc import Callable, Iterator

from sayagain.base.errors import Fault, InputError
from sayagain.base.limits import MESSAGE_CHARACTERS
from sayagain.base.locale import tr
from sayagain.lessons import Track
from sayagain.text.items import CallSign, Name, Words
from sayagain.text.languages import CODES, INTERNATIONAL
from sayagain.text.script import Script
from sayagain.training.marking.judging import judge
from sayagain.training.marking.ledger import Ledger
from sayagain.training.marking.prose import mark_prose
from sayagain.training.marking.results import POINTS, Marking
from sayagain.training.marking.senses import Sense
from sayagain.training.marking.sheet import Original
from sayagain.training.marking.values import mark_values

_SHORTEST_ADDED_NAME = 4


def mark(track: Track, copy: str) -> Marking:
    """A narrator's lines are not marked. Raises `InputError` for a copy that is longer than any message."""
    scripts = {at: p for at, p in enumerate(track.parts) if isinstance(p, Script) and not p.message.narrator}
    main = max(scripts.values(), key=lambda script: len(script.written)).language if scripts else INTERNATIONAL
    original = Original(scripts, list(dict.fromkeys((main, *CODES))))
    if not any(fact.is_needed or fact.weight == "usual" for fact in original.facts):  # "Understood, thank you"
        for fact in original.facts:
            fact.weight = "usual" if fact.item.kind == Words.kind else fact.weight
    return marked(original, copy)


def marked(original: Original, text: str, is_extra: Callable[[Sense], bool] = lambda _: True) -> Marking:
    """`is_extra` is asked about each fact that was written but not said."""
    check_length(text, "copy")
    ledger = Ledger(original, text)
    judge(ledger)
    marks = sorted([*mark_values(ledger), *mark_prose(ledger)], key=lambda each: (each.part, each.item))
    spans = {(each.guess.first, each.guess.stop) for each in ledger.added() if is_extra(each.sense)}
    spans.update(() if original.is_reworded else _added_names(ledger))
    extras = tuple(dict.fromkeys(ledger.sheet.written(*s) for s in sorted(spans) if s[0] not in ledger.blamed))
    worth = sum(each.worth for each in marks) + POINTS * len(extras)
    return Marking(tuple(marks), extras, 100 * sum(each.points for each in marks) // worth if worth else 100)


def check_length(text: str, field: str) -> None:
    if len(text) > MESSAGE_CHARACTERS:
        problem = tr(
            "it has {characters:,} characters, and the limit is {limit:,}. Shorten it.",
            characters=len(text),
            limit=MESSAGE_CHARACTERS,
        )
        raise InputError(Fault(problem, field))


def _added_names(ledger: Ledger) -> Iterator[tuple[int, int]]:
    """The atoms of what the reader takes for a name or a call sign, and the message has nothing like."""
    sheet = ledger.sheet
    unknown = {jotting.guess.first for jotting in ledger.jottings if ledger.is_unknown(jotting)}
    for item in sheet.items:
        if isinstance(item, Name | CallSign) and len(item.text) >= _SHORTEST_ADDED_NAME:
            covered = sheet.atoms_in(item.start, item.start + len(item.text))
            is_like = any(
                ledger.twins.get(s.key) for at in covered for guess in sheet.guesses[at] for s in guess.senses
            )
            if covered and unknown.issuperset(covered) and not is_like:
                yield covered.start, covered.stop
