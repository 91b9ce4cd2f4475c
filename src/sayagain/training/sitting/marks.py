"""A marking as JSON, which the page and the terminal both show."""

from sayagain.base.json_forms import Json
from sayagain.base.locale import in_every_language
from sayagain.lessons import Track
from sayagain.text.script import Script
from sayagain.text.transcript import phrase_key
from sayagain.training.marking import CallMarking, Difference, MarkedElement, MarkedItem, Marking, explain, label


def marking_json(marking: Marking | CallMarking, heard: Track | None = None) -> Json:
    """With the track that was copied, each mark also names the phrases in which its value was `heard`."""
    counts = {"percent": marking.percent, "faults_count": marking.faults}
    if isinstance(marking, CallMarking):
        return counts | {"unclear": marking.unclear, "marks": [*map(_element, marking.elements)], "extras": []}
    extras = [{"label": _label("extra"), "wrote": extra} for extra in marking.extras]
    return counts | {"marks": [_mark(mark, heard) for mark in marking.marks], "extras": extras}


def _element(element: MarkedElement) -> Json:
    return {
        "label": _label(element.kind),
        "verdict": element.verdict,
        "expected": element.shown,
        "wrote": element.said,
        "remarks": [*map(in_every_language, element.remarks)],
    }


def _mark(mark: MarkedItem, heard: Track | None) -> Json:
    script = heard.parts[mark.part] if heard else None
    phrases, items = script.phrases if isinstance(script, Script) else (), set(mark.items)
    return {
        "label": _label(mark.kind),
        "verdict": mark.verdict,
        "expected": mark.expected,
        "wrote": mark.wrote,
        "differences": [in_every_language(explain(difference)) for difference in mark.differences],
        "contrasts": [_contrast(difference) for difference in mark.differences],
        "value": {"part": str(mark.part), "items": " ".join(map(str, mark.items)), "kind": mark.kind},
        "phrases": [phrase_key(mark.part, index) for index, phrase in enumerate(phrases) if items & set(phrase.items)],
    }


def _contrast(difference: Difference) -> Json:
    wrote, expected = difference.contrasted()
    return {"label": _label(difference.part) if difference.part else None, "wrote": wrote, "expected": expected}


def _label(kind: str) -> Json:
    return in_every_language(label(kind))
