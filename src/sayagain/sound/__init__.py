"""A script becomes a recording, and a learner's recording becomes words."""

from collections.abc import Mapping
from pathlib import Path

from sayagain.text.settings import Settings


def check_voice(name: str) -> None:
    """Raises `InputError` for a name that is no voice or cast. The engines are imported only if there is a name."""
    if name:
        from sayagain.sound.engines import voices_in

        voices_in(name)


def check_typed_voice(settings: Mapping[str, str], folder: Path | None) -> None:
    """Does the same for the voice among settings as they were typed, whose paths start at `folder`."""
    check_voice(Settings().updated({"voice": settings.get("voice", "")}, folder=folder).voice)
