"""The core gives the same results under Pyodide, where it has neither sound nor any compiled library."""

import json
import runpy
import shutil
import subprocess
from importlib.metadata import distribution
from pathlib import Path

import pytest

from sayagain.base.shipped import PACKAGE, shipped
from sayagain.text.languages import CODES
from sayagain.text.languages.dictionary import write_index

HERE = Path(__file__).parent
CORE = ("base", "text", "lessons", "training", "api")
LIBRARIES = (
    "charset-normalizer",
    "fsrs",
    "jinja2",
    "markupsafe",
    "polib",
    "rapidfuzz",
    "typing-extensions",
    "unicode-rbnf",
)

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not (HERE.parents[2] / "node_modules" / "pyodide").is_dir(), reason="run `npm install` first"),
]


def fill(site):
    for wing in CORE:
        shutil.copytree(PACKAGE / wing, site / "sayagain" / wing, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(shipped("templates"), site / "sayagain" / "templates")
    shutil.copy(PACKAGE / "__init__.py", site / "sayagain")
    shutil.copy(HERE / "workload.py", site)
    for file in (file for name in LIBRARIES for file in distribution(name).files):
        if file.suffix not in (".so", ".pyd", ".pyc") and ".." not in file.parts:
            (site / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(file.locate(), site / file)
    for code in CODES:
        write_index(code, site / "cache")


def test_a_few_hundred_tasks_are_set_marked_and_remembered_alike(tmp_path):
    fill(tmp_path)
    subprocess.run([shutil.which("node"), HERE / "run.mjs", tmp_path], check=True, timeout=1800)
    there = json.loads((tmp_path / "result.json").read_text(encoding="utf-8"))
    here = json.loads(runpy.run_path(str(HERE / "workload.py"))["run"]())
    assert len(here["views"]) > 300
    assert len({attempt["percent"] for attempt in here["history"]["attempts"]}) > 20
    for own, other in zip(here.pop("views"), there.pop("views"), strict=True):
        assert other == own
    assert there == here
