"""The rules of docs/architecture.md: imports run one way, and each language and engine stays in its folder."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import sayagain
from sayagain.sound.engines import ENGINE_NAMES
from sayagain.text.languages import CODES, every_language

# Each may import from those before it.
LAYERS = [
    "base",
    *["text.languages", "text.notation", "text.spoken", "text.procedures", "text.compose"],
    "lessons",
    *["training.marking", "training.exercises", "training.task", "training.exam", "training.sitting"],
    *["sound.engines", "sound.synthesis", "sound.recognition", "sound.audio"],
    *["output.course", "output.exam", "web", "api", "__init__", "cli", "__main__"],
]
WINGS = list(dict.fromkeys(layer.partition(".")[0] for layer in LAYERS))
PACKAGE = Path(sayagain.__file__).parent
MODULES = {
    path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")
}


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def mentions(tree, names, package):
    """How a module names one of these folders of `package`: as a text, an attribute, in an identifier or an import."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value.partition("-")[0] in names:
            yield node.value
        identifier = getattr(node, "attr", None) or getattr(node, "id", None) or getattr(node, "name", None) or ""
        is_field = isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store) and identifier in CODES
        if set(identifier.lower().split("_")) & set(names) and not is_field:
            yield identifier
    yield from (name for name in imports(tree) if any(f"{name}.".startswith(f"{package}.{n}.") for n in names))


def language_mentions(tree):
    return list(mentions(tree, [*CODES, *(each.name.lower() for each in every_language())], "sayagain.text.languages"))


def engine_mentions(tree):
    return list(mentions(tree, ENGINE_NAMES, "sayagain.sound.engines"))


def dotted(path):
    return path.removesuffix(".py").replace("/", ".").removesuffix(".__init__")


def own_imports():
    """The modules that each module imports, anywhere in its file. The names start within the package."""
    names = set(map(dotted, MODULES))
    found = {}
    for path, tree in MODULES.items():
        inner = (name.removeprefix("sayagain.") for name in imports(tree) if name.startswith("sayagain."))
        found[dotted(path)] = {name if name in names else name.rpartition(".")[0] or "__init__" for name in inner}
    return found


def test_the_package_holds_only_its_wings():
    assert {path.partition("/")[0].removesuffix(".py") for path in MODULES} == set(WINGS)


@pytest.mark.parametrize("order", [WINGS, LAYERS], ids=["wings", "layers"])
def test_no_module_imports_from_a_later_one(order):
    def rank(name):
        return next((at for at, layer in enumerate(order) if f"{name}.".startswith(f"{layer}.")), None)

    pairs = [(name, other) for name, others in own_imports().items() for other in others]
    ranked = [(name, other) for name, other in pairs if None not in (rank(name), rank(other))]
    assert len(ranked) > 500
    assert [(name, other) for name, other in ranked if rank(other) > rank(name)] == []


def test_imports_form_no_circle():
    """An import within a function, or one for the type checker, counts too."""
    order = list(TopologicalSorter({name: others - {name} for name, others in own_imports().items()}).static_order())
    assert len(order) == len(MODULES)


def test_only_a_languages_folder_and_the_registries_name_it():
    homes = (
        *(f"text/languages/{code}/" for code in CODES),
        "text/languages/registry.py",
        "base/locale/translatable.py",
    )
    found = {path: language_mentions(tree) for path, tree in MODULES.items() if not path.startswith(homes)}
    # The library's signature spells the codes out, for its users' editors.
    assert {path: names for path, names in found.items() if names} == {"api/library.py": list(CODES)}


def test_no_module_compares_with_a_languages_constant():
    comparisons = {
        path
        for path, tree in MODULES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Compare)
        and any(getattr(side, "id", "") in ("INTERNATIONAL", "INLAND") for side in (node.left, *node.comparators))
    }
    assert {path for path in comparisons if not path.startswith("text/languages/")} == set()


def test_only_an_engines_folder_and_the_registry_name_it():
    found = {
        path: [name for name in engine_mentions(tree) if not path.startswith(f"sound/engines/{owner(name)}/")]
        for path, tree in MODULES.items()
        if path != "sound/engines/registry.py"
    }
    # The eSpeak that all neural engines read with comes inside that package.
    assert {path: names for path, names in found.items() if names} == {"sound/engines/espeak.py": ["piper-tts"]}


def owner(mention):
    return next(name for name in ENGINE_NAMES if name in mention.lower())


@pytest.mark.parametrize(
    ("found_by", "code"),
    [
        (language_mentions, 'if script.language == "de": pass'),
        (language_mentions, "text = wording.en"),
        (language_mentions, "if context.is_german: pass"),
        (language_mentions, "from sayagain.text.languages.de import words"),
        (engine_mentions, 'GAPS = {"pico": 0.1}'),
        (engine_mentions, 'voice = voices["system-en"]'),
        (engine_mentions, "if has_pico(): pass"),
        (engine_mentions, "from sayagain.sound.engines.piper import download"),
    ],
)
def test_the_guards_find_what_they_are_for(found_by, code):
    assert found_by(ast.parse(code))


def test_a_preview_loads_nothing_slow():
    """Through the library, since typer may load pydantic for itself."""
    code = """
import sys, sayagain
sayagain.preview("Feuer", procedure="notruf", rules="binnen", sender="Anna", position="km 552", style="funk")
print(*sys.modules)"""
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "jinja2" in loaded
    assert set(loaded).isdisjoint({"pydantic", "numpy", "polib", "xlsxwriter", "yaml", "rich"})


def test_the_core_names_only_libraries_that_run_in_a_browser():
    """The readers and writers of file formats are left out. The wings' order keeps the sound out."""
    portable = {"charset_normalizer", "fsrs", "jinja2", "markupsafe", "polib", "rapidfuzz", "unicode_rbnf"}
    # Each is imported within a function, for what a browser is handed ready-made or does not need.
    on_a_computer = {"filelock", "platformdirs", "simplemma", "pydantic", "pydantic_core"}
    core = {path: tree for path, tree in MODULES.items() if path.startswith(("base/", "text/", "training/"))}
    named = {name.partition(".")[0] for tree in core.values() for name in imports(tree)}
    assert named - sys.stdlib_module_names - {"sayagain"} == portable | on_a_computer


def test_a_sitting_loads_no_sound_and_no_library_of_a_file_format():
    code = """
import sys, sayagain
from sayagain.training.history_file import HistoryFile
from sayagain.training.sitting import Trainer
trainer = Trainer(HistoryFile())
for source in ("fresh", "exam"):
    view = trainer.call("start", {"order": {"source": source}})
    for name in ("next", "answer", "end"):
        view = trainer.call(name, {"sitting": view["sitting"], "text": "Tern"})
sayagain.mark("Channel 16", call="channel one six")
print(*sys.modules)"""
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert [name for name in loaded if name.startswith(("sayagain.sound", "sayagain.output"))] == []
    libraries = {"numpy", "pydub", "onnxruntime", "lameenc", "mutagen", "soundfile", "pydantic"}
    assert set(loaded).isdisjoint(libraries | {"yaml", "pdfminer", "odfdo", "xlrd", "xlsxwriter", "genanki"})
