"""A script as JSON, for a front that shows the written beside the spoken text and lights the phrase that sounds."""

from collections.abc import Callable

from sayagain.base.json_forms import Json
from sayagain.text.script import Script
from sayagain.text.spoken import Section, read_along, respelling_of


def phrase_key(part: int, phrase: int) -> str:
    return f"{part}.{phrase}"


def transcript_rows(
    script: Script,
    part: int,
    pieces: Callable[[Section], list[Json]] | None = None,
    sections: list[Section] | None = None,
) -> list[Json]:
    """`part` is the script's index in its track. `pieces` may cut a row's written text, and `sections` set the rows."""
    return [
        {
            "language": script.language,
            "opening": section.start == 0,
            "written": pieces(section) if pieces else [{"text": section.written}],
            "phrases": [_phrase(script, index, phrase_key(part, index)) for index in section.phrases],
        }
        for section in sections or read_along(script)
    ]


def _phrase(script: Script, index: int, key: str) -> Json:
    phrase = script.phrases[index]
    words = [{"text": word.text, "respelled": respelling_of(word, script.language)} for word in phrase.words]
    return {"key": key, "words": words, "mark": phrase.mark, "echo": phrase.is_repetition}
