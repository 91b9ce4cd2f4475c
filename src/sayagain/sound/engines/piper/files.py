"""Where a Piper voice's model and its configuration are: on the hub, and on this computer."""

from pathlib import Path

from sayagain.base.reporter import Reporter
from sayagain.sound.engines import hub
from sayagain.sound.engines.voice import Voice

REPOSITORY = "rhasspy/piper-voices"
REVISION = "787e2bde51f316fdd6727dbe37b765f37c766413"


def config_path(model: Path) -> Path:
    """Returns the path of the configuration: beside the model or, failing that, beside the target of its link."""
    beside = Path(f"{model}.json")
    return Path(f"{model.resolve()}.json") if model.is_symlink() and not beside.exists() else beside


def published(voice: Voice) -> hub.HubFile:
    locale, speaker, quality = voice.model.split("-")
    path = f"{locale.split('_')[0]}/{locale}/{speaker}/{quality}/{voice.model}.onnx"
    return hub.HubFile(REPOSITORY, path, voice.revision or REVISION, voice.sha256, voice.size_bytes)


def locate(voice: Voice) -> Path | None:
    """Returns the model's file, or None if it has to be downloaded first."""
    if Path(voice.model).is_absolute():
        return Path(voice.model)
    return next((model for model in published(voice).copies() if config_path(model).is_file()), None)


def downloaded() -> dict[str, int]:
    """Returns the size in bytes of each model in the cache, by name."""
    found = hub.cached(REPOSITORY, "*/*/*/*/*.onnx")
    return {model.stem: model.stat().st_size for model in found if config_path(model).is_file()}


def fetch(voice: Voice, reporter: Reporter) -> Path:
    model = published(voice)
    return hub.fetch(voice.model, [hub.HubFile(REPOSITORY, f"{model.path}.json", model.revision), model], reporter)[-1]
