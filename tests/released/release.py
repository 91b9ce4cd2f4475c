"""What a release offers, and what it reads from the files that users store, as lines that can be compared.

To record a release, put the files into a new folder of `tests/released`, and run this file on that folder.
"""

import inspect
import json
import os
import subprocess
import sys
from dataclasses import asdict, fields, is_dataclass
from pathlib import Path
from typing import get_args

import typer.main

import sayagain
from sayagain.base.errors import Fault
from sayagain.cli.app import build
from sayagain.lessons import load_lesson
from sayagain.output.course import manifest
from sayagain.sound.engines.voice import read_voice
from sayagain.text.script import Script
from sayagain.text.settings import CHOICES
from sayagain.text.spoken.style import load_style
from sayagain.training.exercises.stock import LISTS
from sayagain.training.exercises.stock_files import load_stock
from sayagain.training.history import load_progress


def offered():
    return {*_command_line(), *_library(), *_json_output(), *_leaves("choice", _by_value(CHOICES))}


def stored(folder):
    """`SAYAGAIN_DATA` has to be `folder`. Spoken forms are left out, since they may improve."""
    lessons = ["lesson.yaml", "texts.txt", *(path.name for path in folder.glob("starter.*"))]
    voices = ["pico.toml", "piper.toml", *(path.name for path in folder.glob("kokoro.toml"))]
    stock, shipped = load_stock((folder / "stock.toml",)), load_stock()
    added = {name: [each for each in getattr(stock, name) if each not in getattr(shipped, name)] for name in LISTS}
    contents = {
        **{name: _lesson(folder / name) for name in lessons},
        **{name: _voice(folder / name) for name in voices},
        "school": _examples(folder / "school"),
        "style.toml": load_style(str(folder / "style.toml")),
        "words.toml": sayagain.preview("PV Rubin, OWF, 9 FTH", style="on-air", vocabulary=folder / "words.toml").text,
        "stock.toml": added.pop("incident"),
        "stock.toml's other lists": added,
        "history.json": load_progress().attempts,
        "manifest.jsonl": manifest.read(folder / "manifest.jsonl"),
    }
    own_path = json.dumps(str(folder / "_"), ensure_ascii=False)[1:-2]
    return {line.replace(own_path, "") for name, content in contents.items() for line in _leaves(name, content)}


def _command_line():
    root = typer.main.get_command(build())
    for name, command in {"sayagain": root, **root.commands}.items():
        for parameter in command.params:
            yield from (f"{name} {flag}" for flag in (*parameter.opts, *parameter.secondary_opts))


def _library():
    for value in [*(getattr(sayagain, name) for name in sayagain.__all__), Fault]:
        if inspect.isfunction(value):
            for name, parameter in inspect.signature(value).parameters.items():
                is_open = parameter.kind is parameter.VAR_KEYWORD
                names = get_args(parameter.annotation)[0].__annotations__ if is_open else [name]
                yield from (f"python {value.__name__}({each})" for each in names)
        else:
            names = [*vars(value), *(field.name for field in (fields(value) if is_dataclass(value) else ()))]
            yield f"python {value.__name__}"
            yield from (f"python {value.__name__}.{name}" for name in names if not name.startswith("_"))


def _json_output():
    yield from _keys("json preview", _printed("preview", "Channel 16"))
    for way in ("--copy", "--call"):
        yield from _keys("json mark", _printed("mark", "Channel 16", way, "channel 12"))
    for command in ("procedures", "rules", "voices", "alphabet"):
        yield from _keys(f"json {command}", _printed(command))
    yield from (f"voice {voice['name']}" for voice in _printed("voices") if voice["measured"])
    for book in _printed("rules"):
        yield from (f"rules {book['name']} {each['name']}" for each in _printed("procedures", "--rules", book["name"]))


def _printed(*arguments):
    command = [sys.executable, "-X", "utf8", "-m", "sayagain", *map(str, arguments), "--json"]
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def _examples(rules):
    written = {}
    for procedure in _printed("procedures", "--rules", rules):
        given = {"sender" if name == "from" else name: value for name, value in procedure["example"].items()}
        written[procedure["name"]] = sayagain.preview(procedure=procedure["name"], rules=rules, **given).written
    return written


def _lesson(path):
    def kept(part):
        return {"message": part.message, "settings": part.settings} if isinstance(part, Script) else part

    lesson = load_lesson(path)
    tracks = [vars(track) | {"parts": list(map(kept, track.parts))} for track in lesson.tracks]
    return {"title": lesson.title, "tracks": tracks}


def _voice(path):
    return {key: value for key, value in vars(read_voice(path)).items() if key not in ("ready", "over_radio")}


def _by_value(choices):
    return {name: dict.fromkeys(values, True) for name, values in choices.items()}


def _keys(path, value):
    for key, inner in value.items() if isinstance(value, dict) else ():
        yield f"{path}.{key}"
        yield from _keys(f"{path}.{key}", inner)
    for inner in value if isinstance(value, list) else ():
        yield from _keys(f"{path}[]", inner)


def _leaves(path, value):
    """One line for each value that is not empty."""
    if is_dataclass(value):
        value = asdict(value)
    if isinstance(value, set | frozenset):
        value = sorted(value)
    if isinstance(value, list | tuple):
        value = dict(enumerate(value))
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _leaves(f"{path}.{key}", inner)
    elif value not in ("", None):
        yield f"{path} = {json.dumps(value, ensure_ascii=False)}"


if __name__ == "__main__":
    os.environ["SAYAGAIN_DATA"] = sys.argv[1]
    release = Path(sys.argv[1]).resolve()
    for name, lines in {"offered.txt": offered(), "stored.txt": stored(release)}.items():
        (release / name).write_text("\n".join(sorted(lines)) + "\n", encoding="utf-8")
