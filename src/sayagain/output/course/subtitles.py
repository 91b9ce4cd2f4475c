"""WebVTT subtitles: one cue a phrase, with the written form above the spoken one."""

import html
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from sayagain.output.course.transcript import Transmission, is_verbatim

_LINGER_S = 3.0  # a cue stays through the pause after it, or a dictation's subtitles would flicker


def subtitles(transmissions: Iterable[Transmission]) -> Iterator[str]:
    yield "WEBVTT\n\nNOTE For training only. Never transmit this recording.\n"
    for transmission in transmissions:
        voice = f"<v {_text(transmission.speaker)}>" if transmission.speaker else ""
        timed = [(cue, row.written, phrase.text) for row in transmission.sections for phrase, cue in row.phrases]
        timed.sort(key=lambda line: line[0].start_s)
        for (cue, written, spoken), following in zip_longest(timed, timed[1:]):
            end_s = min(following[0].start_s, cue.end_s + _LINGER_S) if following else cue.end_s
            lines = [_text(written)] if written.strip() else []
            if not is_verbatim(written, spoken):
                lines.append(f"<i>{_text(spoken)}</i>")
            yield f"\n{_timestamp(cue.start_s)} --> {_timestamp(end_s)}\n{voice}" + "\n".join(lines) + "\n"


def _text(text: str) -> str:
    """Returns the text escaped and on one line, since an empty line or `-->` would end the cue."""
    return html.escape(" ".join(text.split()), quote=False)


def _timestamp(time_s: float) -> str:
    seconds, milliseconds = divmod(round(time_s * 1000), 1000)
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}.{milliseconds:03}"
