"""A programme is all that is heard in a track: for a listener with no screen, also its number and its answer."""

from dataclasses import dataclass, replace
from functools import cache

from sayagain.base.errors import InputError, quoted
from sayagain.base.locale import Translatable, separated, tr
from sayagain.lessons import Lesson, Track
from sayagain.output.course.language import main_language, spoken_language
from sayagain.sound.engines import find_voice
from sayagain.sound.engines.casts import find_cast
from sayagain.text.compose import compose
from sayagain.text.duration import least_duration_s
from sayagain.text.languages import LanguageCode, language_for
from sayagain.text.languages.translating import translation_language
from sayagain.text.message import Message
from sayagain.text.notation import language_of
from sayagain.text.notation.detection import is_foreign
from sayagain.text.script import Part, Pause, Script
from sayagain.text.settings import Settings
from sayagain.training.track_tasks import tasks_in

_AFTER_NUMBER_S = 1.0
_LEAST_THINKING_S, _MOST_THINKING_S = 5.0, 30.0


@dataclass(frozen=True)
class Programme:
    track: Track
    opening: tuple[Part, ...] = ()
    answer: tuple[Part, ...] = ()
    translations: tuple[int, ...] = ()
    """The answer's translations have these indices in `parts`."""
    warnings: tuple[Translatable, ...] = ()
    """These concern the translations, which are read only when they are to be spoken."""

    @property
    def parts(self) -> tuple[Part, ...]:
        return (*self.opening, *self.track.parts, *self.answer)

    @property
    def scripts(self) -> tuple[Script, ...]:
        return tuple(part for part in self.parts if isinstance(part, Script))


def programmes(lesson: Lesson, *, announce: bool = False, answers: bool = False) -> list[Programme]:
    """Gives one programme for each track."""
    narrator, made = _Narrator(lesson), []
    for number, track in enumerate(lesson.tracks, 1):
        programme = Programme(track, (narrator.number(number), Pause(_AFTER_NUMBER_S)) if announce else ())
        made.append(_answered(programme, number, narrator) if answers else programme)
    return made


def answer_warnings(lesson: Lesson) -> list[Translatable]:
    return [warning for programme in programmes(lesson, answers=True) for warning in programme.warnings]


class _Narrator:
    def __init__(self, lesson: Lesson) -> None:
        self._scripts = [script for track in lesson.tracks for script in track.scripts]
        self._language = spoken_language(lesson)
        self._voice = cache(self._voice_for)

    def number(self, number: int) -> Script:
        return self.remark(tr("Number {number}.", number=language_for(self._language).cardinal(number, None)))

    def remark(self, text: Translatable) -> Script:
        return self._said(text.translated(self._language), Settings(), self._language)

    def translation(self, text: str, sources: tuple[Script, ...]) -> Script:
        """Reads the text with its source's rulebook and words. Raises `InputError` if nothing in it can be spoken."""
        source = main_language(sources)
        language = language_of(text) or translation_language(source)
        return self._said(text, replace(sources[0].settings, pauses=1.0), language)

    def _said(self, text: str, settings: Settings, language: LanguageCode) -> Script:
        return compose(
            Message(text=text, narrator=True), replace(settings, language=language, voice=self._voice(language))
        )

    def _voice_for(self, language: LanguageCode) -> str:
        """Chooses the voice of the lesson's narrator, else that of all its messages, if it speaks the language."""
        narrated = [s.settings.voice for s in self._scripts if s.message.narrator and s.language == language]
        chosen = narrated[:1] or list({script.settings.voice for script in self._scripts})
        voice = chosen[0] if len(chosen) == 1 else ""
        return voice if voice and (find_cast(voice) or find_voice(voice)).language == language else ""


def _answered(programme: Programme, number: int, narrator: _Narrator) -> Programme:
    """Adds each message again with its translation after it, and at last the translation of the whole."""
    track = programme.track
    written_down = [task.messages[0] for task in tasks_in(track) if task.kind in ("copy", "translate")]
    # A track that holds only a narrator's words has those as its exercise, and not as its setting.
    is_narrated_whole = all(script.message.narrator for script in track.scripts)
    said: list[Script] = []
    warnings: list[Translatable] = []

    def translate(text: str, sources: tuple[Script, ...]) -> None:
        if script := _translation(text, sources, narrator, warnings):
            said.append(script)

    for script in track.scripts:
        if any(script is each for each in written_down):
            said.append(_on_air(script))
        if not script.message.narrator or is_narrated_whole:
            translate(script.message.translation, (script,))
    translate(track.translation, tuple(s for s in track.scripts if not s.message.narrator) or track.scripts)
    where = tr("track {number}, translation", number=number)
    programme = replace(programme, warnings=tuple(separated(": ", (where, warning)) for warning in warnings))
    if not said:
        return programme
    heading = narrator.remark(tr("The answer.") if written_down else tr("The translation."))
    lead: tuple[Part, ...] = (*_time_to_think(track, said), heading)
    first = len(programme.parts) + len(lead)
    translations = tuple(index for index, script in enumerate(said, first) if script.message.narrator)
    return replace(programme, answer=(*lead, *said), translations=translations)


def _on_air(script: Script) -> Script:
    """The same station says it again, but clear of noise: an answer has to be understood."""
    settings = script.settings
    clear = replace(settings, style="on-air", pauses=1.0, radio="off", background="none", alarm=False)
    return compose(script.message, clear, usual=lambda: script.language)


def _translation(
    text: str, sources: tuple[Script, ...], narrator: _Narrator, warnings: list[Translatable]
) -> Script | None:
    """Composes a translation. What keeps it from being spoken, or is doubtful, goes to `warnings`."""
    if not text:
        return None
    if is_foreign(text):
        warnings.append(
            tr("{value} is in a language that sayagain does not speak, and is left out.", value=quoted(text))
        )
        return None
    try:
        script = narrator.translation(text, sources)
    except InputError as error:
        warnings += (fault.problem for fault in error.faults)
        return None
    warnings += script.warnings
    return script


def _time_to_think(track: Track, answer: list[Script]) -> tuple[Pause, ...]:
    """The pause is the time to write, and then to say the translation. A track's own last pause takes its place."""
    last = track.parts[-1]
    if isinstance(last, Pause):
        return ()
    translating_s = sum(least_duration_s(script) for script in answer if script.message.narrator)
    thinking_s = min(max(translating_s, _LEAST_THINKING_S), _MOST_THINKING_S)
    return (Pause(round(last.phrases[-1].pause_s + max(thinking_s * last.settings.pauses, _AFTER_NUMBER_S), 1)),)
