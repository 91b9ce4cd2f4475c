"""A track as it is shown to a reader: written beside spoken, each phrase with its time."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from sayagain.output.course.programme import Programme
from sayagain.sound.audio import Cue
from sayagain.text.script import Phrase, Script
from sayagain.text.spoken import Section, joined_sections, read_along, sections


@dataclass(frozen=True)
class TranscriptRow:
    written: str
    phrases: tuple[tuple[Phrase, Cue], ...]

    @property
    def verbatim(self) -> bool:
        return is_verbatim(self.written, " ".join(phrase.text for phrase, _ in self.phrases))


@dataclass(frozen=True)
class Transmission:
    script: Script
    cues: Mapping[int, Cue]
    """The time of each phrase, by the phrase's index."""

    @property
    def speaker(self) -> str:
        sender = self.script.message.sender
        return (sender.name or str(sender)) if sender else ""

    @property
    def sections(self) -> list[TranscriptRow]:
        """Returns the smallest rows into which the transmission can be cut."""
        return self._timed(sections(self.script))

    @property
    def rows(self) -> list[TranscriptRow]:
        """Returns the rows for reading along. A narrator's words are not copied, so they stay whole."""
        return self.lines if self.script.message.narrator else self._timed(read_along(self.script))

    @property
    def lines(self) -> list[TranscriptRow]:
        """Returns the rows for printing: a procedure line by line, and any other text whole."""
        script = self.script

        def goes_on(line: Section, section: Section) -> bool:
            return not (script.message.procedure and "\n" in script.written[line.end : section.start])

        return self._timed(joined_sections(script, goes_on))

    def _timed(self, rows: Iterable[Section]) -> list[TranscriptRow]:
        phrases = self.script.phrases
        return [
            TranscriptRow(row.written, tuple((phrases[i], self.cues[i]) for i in row.phrases if i in self.cues))
            for row in rows
        ]


def transcript(programme: Programme, cues: Iterable[Cue]) -> list[Transmission]:
    """Returns the track's own transmissions, once each, without its number and its answer."""
    return _transmissions(programme, cues, _own_parts(programme))


def captioned(programme: Programme, cues: Iterable[Cue]) -> list[Transmission]:
    """Returns the transmissions that get subtitles: the track's own, and the translations that its answer speaks."""
    return _transmissions(programme, cues, [*_own_parts(programme), *programme.translations])


def answer_cues(programme: Programme, cues: Iterable[Cue]) -> list[Cue]:
    first = _own_parts(programme).stop
    return [cue for cue in cues if cue.part >= first]


def _own_parts(programme: Programme) -> range:
    return range(len(programme.opening), len(programme.opening) + len(programme.track.parts))


def _transmissions(programme: Programme, cues: Iterable[Cue], indices: Iterable[int]) -> list[Transmission]:
    timed: dict[int, dict[int, Cue]] = defaultdict(dict)
    for cue in cues:
        timed[cue.part][cue.phrase] = cue
    parts = programme.parts
    return [Transmission(part, timed[index]) for index in indices if isinstance(part := parts[index], Script)]


def is_verbatim(written: str, spoken: str) -> bool:
    """Tells whether the two differ only in case, spaces and punctuation, so that one of them is enough."""
    return _letters(written) == _letters(spoken)


def _letters(text: str) -> str:
    return "".join(c for c in text if not c.isspace() and c not in ",.:;!?").casefold()
