"""The messages that the program can show, found in its source."""

import ast
from pathlib import Path

import polib

import sayagain
from sayagain.sound.engines import shipped_voices
from sayagain.sound.engines.casts import named_casts

PACKAGE = Path(sayagain.__file__).parent


def calls(name):
    """Each call of a function in the package, with its file."""
    for path in sorted(PACKAGE.rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == name:
                yield path.relative_to(PACKAGE), node


def messages():
    """The file in which each first stands, by its English text. Fails on a text that is not a literal."""
    found = {}
    for path, call in sorted((*calls("tr"), *calls("tr_count")), key=lambda pair: (pair[0], pair[1].lineno)):
        found.setdefault(ast.literal_eval(call.args[0]), str(path))
    described = [text for voice in shipped_voices().values() for text in (voice.description, voice.licence)]
    described += [cast.description for cast in named_casts().values()]
    return found | {text: "voices" for text in described if text not in found}


def entries(language):
    return {entry.msgid: entry for entry in polib.pofile(str(PACKAGE / "base" / "locale" / language / "messages.po"))}
