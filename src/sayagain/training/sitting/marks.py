"""A marking as JSON, which the page and the terminal both show."""

from sayagain.base.json_forms import Json
from sayagain.base.locale import in_every_language
from sayagain.lessons import Track
from sayagain.text.script import Script
from sayagain.text.transcript import phrase_key
from sayagain.training.marking import Difference, Mark, Marking, explain, gravity, label, result_words


def marking_json(marking: Marking, heard: Track | None = None) -> Json:
    """The gravest marks come first. With the track that was copied, each names the phrases that it was `heard` in."""
    marks = sorted(marking.marks, key=lambda mark: (-gravity(mark.result), -mark.worth * (mark.result == "wrong")))
    return {
        "result": marking.result,
        "summary": in_every_language(result_words(marking.result)),
        "percent": marking.percent,
        "faults_count": marking.faults,
        "is_call": marking.is_call,
        "marks": [_mark(mark, marking.is_call, heard) for mark in marks if not mark.is_step],
        "steps": [_step(mark) for mark in marking.marks if mark.is_step],
    }


def _step(mark: Mark) -> Json:
    return {
        "label": _label(mark.kind),
        "verdict": mark.verdict,
        "result": mark.result,
        "is_grave": mark.is_grave,
        "expected": in_every_language(mark.expected),
        "did": in_every_language(mark.wrote),
        "note": mark.note and in_every_language(mark.note),
    }


def _mark(mark: Mark, is_call: bool, heard: Track | None) -> Json:
    script = heard.parts[mark.part] if heard else None
    phrases, items = script.phrases if isinstance(script, Script) else (), set(mark.items)
    wordings = mark.wordings if mark.result == "check" else None
    return {
        "label": _label(mark.kind),
        "verdict": "unclear" if mark.result == "check" else mark.verdict,
        "result": mark.result,
        "expected": f"{mark.expected} ({mark.times}×)" if mark.times > 1 else mark.expected,
        "wrote": mark.wrote,
        "differences": [in_every_language(explain(each, is_call=is_call)) for each in mark.differences],
        "contrasts": [_contrast(difference) for difference in mark.differences],
        "wordings": wordings and dict(zip(("wrote", "expected"), wordings, strict=True)),
        "value": {"part": str(mark.part), "items": " ".join(map(str, mark.items)), "kind": mark.kind}
        if items
        else None,
        "phrases": [phrase_key(mark.part, index) for index, phrase in enumerate(phrases) if items & set(phrase.items)],
    }


def _contrast(difference: Difference) -> Json:
    wrote, expected = difference.contrasted()
    is_picked = any(is_lit for _, is_lit in (*wrote, *expected))
    return {
        "label": _label(difference.part) if is_picked and difference.part else None,
        "wrote": wrote,
        "expected": expected,
    }


def _label(kind: str) -> Json:
    return in_every_language(label(kind))
