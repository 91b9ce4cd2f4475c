"""A German model is given the symbols of the eSpeak NG that read its training text."""

import re
import shutil
import subprocess
import unicodedata
from pathlib import Path

import pytest

import sayagain
from sayagain.base.shipped import shipped
from sayagain.sound.engines.espeak import read_aloud
from sayagain.sound.engines.piper.files import config_path
from sayagain.sound.engines.piper.model import PiperModel
from sayagain.sound.engines.piper.synthesiser import PiperSynthesiser
from sayagain.sound.engines.units import Unit
from sayagain.sound.engines.voice import Take, Voice
from sayagain.text.script import Word

# eSpeak's dictionary has corrected these since. They are other sounds, not other symbols.
CORRECTED = {"chile", "cuxhaven", "josef"}
OLD, NEW = "fˈynftseːn dɾˈaɪ ʃtˈ??m bɾˈykə", "fˈʏnftseːn drˈaɪ ʃtˈʊɐm brˈʏkə"


def german(version):
    return lambda config: config.update(espeak={"voice": "de"}, piper_version=version)


@pytest.mark.parametrize(
    ("version", "said"),
    [
        ("1.2.0", OLD),
        *(pytest.param(version, OLD, marks=pytest.mark.slow) for version in (None, "0.2.0", "1.0.0")),
        *(pytest.param(version, NEW, marks=pytest.mark.slow) for version in ("1.3.0", "1.10.0")),
    ],
)
def test_a_model_is_run_on_the_symbols_of_its_generation(own_model, monkeypatch, version, said):
    path, given, run = own_model(german(version)), [], PiperModel.run

    def noted(model, ids, *rest, **options):
        symbols = {own[0]: symbol for symbol, own in model.ids.items()}
        given.append("".join(symbols[each] for each in ids).replace("_", ""))
        return run(model, ids, *rest, **options)

    monkeypatch.setattr(PiperModel, "run", noted)
    roles = {"fünfzehn": "prose", "drei": "figure", "Sturm": "prose", "Brücke": "name"}
    unit = Unit(tuple(Word(text, role, "de") for text, role in roles.items()), ".", "de")
    sound = PiperSynthesiser(Voice("own", "piper", "de", str(path)), path).speak(unit, Take(), 1)
    assert f" {said}." in given[0]
    assert len(sound.samples) > sound.rate_hz / 2


@pytest.mark.slow
def test_all_words_of_the_project_get_the_symbols_of_espeak_1_51(thorsten):
    if not shutil.which("espeak-ng") or ": 1.51 " not in subprocess.getoutput("espeak-ng --version"):
        pytest.skip("eSpeak NG 1.51, which Debian 12 has, is not installed")
    folders = (Path(sayagain.__file__).parent, shipped("templates"))
    files = [
        path
        for folder in folders
        for end in ("toml", "yaml", "csv", "po", "jinja")
        for path in folder.rglob(f"*.{end}")
    ]
    words = sorted(
        {word.lower() for path in files for word in re.findall("[A-Za-zÄÖÜäöüß]{2,}", path.read_text("utf-8"))}
    )
    command, lines = ["espeak-ng", "-q", "--ipa", "-v", "de"], "".join(f"{word}.\n" for word in words)
    readings = subprocess.run(
        command, input=lines, capture_output=True, encoding="utf-8", check=True
    ).stdout.splitlines()
    old = {
        word: said.strip() for word, said in zip(words, filter(str.strip, readings), strict=True) if "(en)" not in said
    }
    path = Path(thorsten().model)
    model = PiperModel(path, config_path(path))

    def sounds(said):
        """The two differ in whether a small word that stands alone is stressed."""
        return re.sub("[ˈˌ]", "", unicodedata.normalize("NFD", said))

    today = {word: read_aloud(word, "de") for word in old}
    assert len(old) > 7000
    assert sum(sounds(today[word]) != sounds(old[word]) for word in old) > 800
    assert {word for word in old if sounds(model.as_trained(today[word])) != sounds(old[word])} == CORRECTED
