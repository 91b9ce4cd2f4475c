"""What the voices are called for people: "British man", where the command line has `kokoro:bm_george`."""

from collections.abc import Iterable, Iterator
from itertools import count

from sayagain.base.locale import Translatable, in_every_language, looked_up, separated
from sayagain.sound.engines.registry import engine_named
from sayagain.sound.engines.voice import Voice


def voice_titles(voices: Iterable[Voice]) -> list[Translatable]:
    """Returns a title for each voice, which no earlier one has in any reader's language."""
    titles = []
    taken: set[tuple[str, str]] = set()
    for voice in voices:
        title = next(each for each in _candidates(voice) if taken.isdisjoint(in_every_language(each).items()))
        taken.update(in_every_language(title).items())
        titles.append(title)
    return titles


def _candidates(voice: Voice) -> Iterator[Translatable]:
    """Yields the description, then that with the voice's own name, and then that with a number."""
    title = engine_named(voice.engine).plain_name(voice)
    if voice.description:
        yield looked_up(voice.description)
        title = separated("", (looked_up(voice.description), " (", title, ")"))
    yield title
    yield from (separated(" ", (title, str(number))) for number in count(2))
