import json
from dataclasses import replace
from pathlib import Path

import pytest
from own_hub import hub  # noqa: F401
from voice_files import needed

from sayagain.base.reporter import Reporter
from sayagain.sound.engines import shipped_voices
from sayagain.sound.engines.piper.files import config_path
from sayagain.sound.synthesis import Studio
from sayagain.text.compose import compose
from sayagain.text.procedures import read_message
from sayagain.text.settings import Settings


class Notices(Reporter):
    def __init__(self):
        self.texts = []

    def notice(self, text):
        self.texts.append(text)


@pytest.fixture
def notices():
    return Notices()


@pytest.fixture
def clip_folder(tmp_path, monkeypatch):
    """An empty cache of the test's own."""
    monkeypatch.setenv("SAYAGAIN_CACHE", str(tmp_path / "Übung macht den Meister"))
    return tmp_path / "Übung macht den Meister" / "clips"


@pytest.fixture(scope="session")
def needs():
    return needed


@pytest.fixture
def own_model(tmp_path):
    """Gives the path of a link to john's model, beside a configuration that `change` has altered."""

    def make(change, name="own"):
        john, model = needed("en_US-john-medium"), tmp_path / f"{name}.onnx"
        model.symlink_to(john)
        config = json.loads(config_path(john).read_bytes())
        change(config)
        Path(f"{model}.json").write_text(json.dumps(config))
        return model

    return make


@pytest.fixture
def thorsten(own_model, monkeypatch):
    """Puts an English model under Thorsten's name and configuration, since not every mirror of the hub has his."""

    def install(lacking=""):
        def in_german(config):
            config["espeak"]["voice"] = "de"
            # His own map is the first 152 symbols of this one.
            ids = config["phoneme_id_map"].items()
            config["phoneme_id_map"] = {symbol: own for symbol, own in ids if own[0] < 152 and symbol != lacking}

        real = shipped_voices()["de_DE-thorsten-medium"]
        voice = replace(real, model=str(own_model(in_german)), sha256="", size_bytes=0)
        monkeypatch.setitem(shipped_voices(), real.name, voice)
        return voice

    return install


@pytest.fixture(scope="session")
def script():
    def make(text, sender="", **settings):
        return compose(read_message({"text": text, "from": sender}), Settings(**{"style": "on-air"} | settings))

    return make


@pytest.fixture
def speak(script, notices):
    """The clips of a text, from a studio of their own."""

    def run(text, **settings):
        spoken = script(text, **settings)
        with Studio(notices) as studio:
            (speaker,) = studio.cast([spoken])
            return list(studio.clips((speaker, phrase) for phrase in spoken.phrases))

    return run


@pytest.fixture
def no_models(tmp_path):
    """The environment of a machine that has never downloaded a voice, and is offline."""
    return {"HF_HUB_CACHE": str(tmp_path / "hub"), "HF_HUB_OFFLINE": "1"}
