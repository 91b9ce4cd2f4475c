"""Lists the voices, and finds the voice that a name or a path means."""

from dataclasses import replace
from functools import cache
from pathlib import Path

from sayagain.base.errors import Fault, InputError, did_you_mean, quoted, suggestion
from sayagain.base.locale import Translatable, sentences, tr
from sayagain.base.reporter import Reporter
from sayagain.base.shipped import shipped
from sayagain.sound.engines.casts import Cast, find_cast, named_casts
from sayagain.sound.engines.registry import ENGINE_NAMES, engine_named
from sayagain.sound.engines.voice import Voice
from sayagain.sound.engines.voice_file import read_voice

OTHER_VOICES = tr("Any Piper voice works too, by its name (de_DE-kerstin-low) or the path of its .onnx file.")


@cache
def shipped_voices() -> dict[str, Voice]:
    """Returns the voices that come with sayagain, by name. The file `voices/ENGINE/NAME.toml` is `ENGINE:NAME`."""
    voices = [read_voice(path) for path in sorted(shipped("voices").glob("*.toml"))]
    for engine in ENGINE_NAMES:
        paths = sorted(shipped("voices").glob(f"{engine}/*.toml"))
        voices += [replace(read_voice(path), name=f"{engine}:{path.stem}") for path in paths]
    return {voice.name: voice for voice in voices}


def list_voices() -> list[Voice]:
    """Returns what can be chosen on this machine: the shipped voices, the casts, and the engines' other voices."""
    voices = []
    for name in ENGINE_NAMES:
        voices += engine_named(name).offered([voice for voice in shipped_voices().values() if voice.engine == name])
    ours = {voice.name: voice for voice in voices if voice.name in shipped_voices()}
    casts = [_cast_as_voice(cast, [ours[name] for name in cast.voices]) for cast in named_casts().values()]
    return [*ours.values(), *casts, *(voice for voice in voices if voice.name not in ours)]


def download_voice(name: str, reporter: Reporter) -> None:
    for voice in voices_in(name):
        engine_named(voice.engine).download(voice, reporter)


def voices_in(name: str) -> list[Voice]:
    """Returns the voices of the cast that has this name, or else the one voice that has it."""
    cast = find_cast(name)
    return [find_voice(each) for each in (cast.voices if cast else [name])]


def find_voice(name: str) -> Voice:
    for voice in shipped_voices().values():
        if voice.name.casefold() == name.casefold():
            return voice
    if Path(name).is_absolute() and Path(name).suffix.casefold() == ".toml":
        return read_voice(Path(name))
    for engine in map(engine_named, ENGINE_NAMES):
        if named := engine.voice_named(name):
            return named
    if Path(name).is_absolute() and Path(name).is_symlink() and Path(name).exists():
        return find_voice(str(Path(name).resolve()))
    problem = tr("{value} is not a voice.", value=quoted(name, 200))
    raise InputError(Fault(sentences(problem, _suggestion(name), OTHER_VOICES), "voice"))


def _cast_as_voice(cast: Cast, members: list[Voice]) -> Voice:
    """Returns a cast's row in the list of voices. Its members share a model, so it gets the largest one's size."""
    missing = [voice for voice in members if not voice.ready]
    return Voice(
        cast.name,
        members[0].engine,
        cast.language,
        description=cast.description,
        licence=members[0].licence,
        measured=all(voice.measured for voice in members),
        ready=not missing,
        size_bytes=max(voice.size_bytes for voice in missing or members),
    )


def _suggestion(name: str) -> Translatable:
    names = [*shipped_voices(), *named_casts()]
    containing = [other for other in names if name.casefold() in other.casefold()]
    return did_you_mean(containing[0]) if len(containing) == 1 else suggestion(name, names)
