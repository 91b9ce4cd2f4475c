"""Places the frame's elements in a call, marks its prose, and judges their order."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sayagain.base.locale import tr
from sayagain.text.items import Name, Position, SignalWord, Words
from sayagain.text.languages.patterns import fits
from sayagain.text.script import Script
from sayagain.training.marking.atoms import atoms_of, comparison_key
from sayagain.training.marking.calls.body import Body
from sayagain.training.marking.calls.coordinates import position_spots
from sayagain.training.marking.calls.echoes import with_echoes, with_markers
from sayagain.training.marking.calls.elements import CLOSING, SIGNAL, WORDING, Element, elements_of, spoken_text
from sayagain.training.marking.calls.figures import figure_spots
from sayagain.training.marking.calls.leftovers import Leftovers
from sayagain.training.marking.calls.phrases import phrase_spots
from sayagain.training.marking.calls.placing import out_of_order, place
from sayagain.training.marking.calls.results import CallMarking, MarkedElement, remark_on
from sayagain.training.marking.calls.spots import Spot
from sayagain.training.marking.calls.tokens import CallToken, as_said, tokens_of, with_counts
from sayagain.training.marking.marker import check_length
from sayagain.training.marking.results import Difference


def mark_call(script: Script, call: str) -> CallMarking:
    """`call` is in words or figures. A "?" right after a figure or name says that the recogniser was unsure of it."""
    check_length(call, "call")
    elements = elements_of(script)
    words = {atom.key for item in script.items if isinstance(item, Words | Name) for atom in atoms_of(item.text)}
    names = [comparison_key(item.text) for item in script.items if isinstance(item, Name)]
    prose = ". ".join(" ".join(spoken_text(item, script) for item in each.items) for each in elements if each.is_prose)
    tokens, misspelt = with_markers(with_counts(tokens_of(call, words), tokens_of(prose, words)), names)
    spots = {each: list(_spots(call, tokens, each, elements)) for each in elements if not each.is_prose}
    leftovers = Leftovers(call, tokens, elements, place(elements, spots))
    body = Body(script, [each for each in elements if each.is_prose], call, tokens, leftovers.free)
    leftovers.take_up_strays(body.explained)
    passages, placed = dict(body.passages()), leftovers.placed
    places = {each: passages[each].place if each.is_prose else placed.get(each) for each in elements}
    moved = out_of_order({e: p.first if isinstance(p, Spot) else p for e, p in places.items() if p is not None})
    marks = []
    for at, element in enumerate(elements):
        marked = passages[element].marked if element.is_prose else _marked(call, tokens, element, placed.get(element))
        if element in moved and not marked.is_fault:
            remark = tr("it belongs after {element}", element=elements[at - 1].expected) if at else tr("it comes first")
            marked = replace(marked, verdict="order", remarks=(remark,))
        marks.append(_with_spelling(marked, element, misspelt))
    added = dict.fromkeys((*leftovers.additions(), *body.additions()))
    return CallMarking(
        (*marks, *(MarkedElement("addition", "extra", "", said) for said in added), *leftovers.both_closings())
    )


def vocabulary_of(script: Script) -> list[str]:
    """The words that a recogniser may be told of: none is a figure or a code word, and their order says nothing."""
    texts = (f"{i.text} {getattr(i, 'generic', '')}" for i in script.items if isinstance(i, Words | Name | SignalWord))
    words = {word for text in texts for word in text.split()}
    return sorted(
        word for word in words if not any(t.character or fits("call_hemisphere", t.key) for t in tokens_of(word))
    )


def _spots(call: str, tokens: Sequence[CallToken], element: Element, elements: Sequence[Element]) -> Iterator[Spot]:
    if element.kind in (SIGNAL, WORDING, CLOSING, Name.kind):
        yield from phrase_spots(call, tokens, element, elements)
    elif isinstance(item := element.items[0], Position):
        yield from with_echoes(tokens, list(position_spots(tokens, item)))
    else:
        yield from with_echoes(tokens, figure_spots(tokens, element))


def _marked(call: str, tokens: Sequence[CallToken], element: Element, spot: Spot | None) -> MarkedElement:
    marked = MarkedElement(element.kind, "missing", element.expected, station=element.station, times=element.times)
    if spot is None:
        return marked
    return replace(
        marked, verdict=spot.verdict, said=as_said(call, tokens[spot.first : spot.stop]), remarks=spot.remarks
    )


def _with_spelling(marked: MarkedElement, element: Element, misspelt: dict[str, str]) -> MarkedElement:
    for name in (item.text for item in element.items if isinstance(item, Name)):
        if letters := misspelt.pop(comparison_key(name), ""):
            remark = remark_on(Difference("", letters, name.upper()))
            marked = replace(marked, verdict="wrong", remarks=(*marked.remarks, remark))
    return marked
