"""A marking as the page shows it."""

from sayagain.base.locale import in_every_language
from sayagain.lessons import Track
from sayagain.text.script import Script
from sayagain.training import marking
from sayagain.web.json_api import Json
from sayagain.web.listening import phrase_key


def marking_json(marked: marking.Marking, track: Track | None = None, job_id: str = "") -> Json:
    """With the track that was copied and the job that recorded it, each value can be heard again."""
    return {
        "percent": marked.percent,
        "faults_count": marked.faults,
        "job": job_id,
        "marks": [_mark(mark, track) for mark in marked.marks],
        "extras": [{"label": _label("extra"), "wrote": extra} for extra in marked.extras],
    }


def call_json(marked: marking.CallMarking) -> Json:
    """In the form of `marking_json`."""
    rows = [
        {
            "label": _label(each.kind),
            "verdict": each.verdict,
            "expected": each.shown,
            "wrote": each.said,
            "remarks": [*map(in_every_language, each.remarks)],
        }
        for each in marked.elements
    ]
    counts = {"percent": marked.percent, "faults_count": marked.faults, "unclear": marked.unclear}
    return counts | {"job": "", "marks": rows, "extras": []}


def _mark(mark: marking.MarkedItem, track: Track | None) -> Json:
    script = track.parts[mark.part] if track else None
    phrases, items = script.phrases if isinstance(script, Script) else (), set(mark.items)
    return {
        "label": _label(mark.kind),
        "verdict": mark.verdict,
        "expected": mark.expected,
        "wrote": mark.wrote,
        "differences": [in_every_language(marking.explain(difference)) for difference in mark.differences],
        "contrasts": [_contrast(difference) for difference in mark.differences],
        "value": {"part": str(mark.part), "items": " ".join(map(str, mark.items)), "kind": mark.kind},
        "phrases": [phrase_key(mark.part, index) for index, phrase in enumerate(phrases) if items & set(phrase.items)],
    }


def _contrast(difference: marking.Difference) -> Json:
    wrote, expected = difference.contrasted()
    return {"label": _label(difference.part) if difference.part else None, "wrote": wrote, "expected": expected}


def _label(kind: str) -> Json:
    return in_every_language(marking.label(kind))
