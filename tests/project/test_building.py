"""What the app's build and CI rely on, as far as it can be checked on any system."""

import importlib.util
import json
import re
import sys
import tomllib
from importlib.metadata import distributions
from pathlib import Path

import pytest
from packaging.requirements import Requirement

ROOT = Path(__file__).parents[2]
EXTRAS = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["optional-dependencies"]
# As their wheels for macOS are: a test of pyobjc-core's is named like a licence, and only some parts bring a real one.
ON_A_MAC = {
    "pyobjc-core": [
        "objc/__init__.py",
        "PyObjCTest/copying.cpython-313-darwin.so.dSYM/copying.cpython-313-darwin.so.yml",
    ],
    "pyobjc-framework-Security": ["Security/__init__.py"],
    "pyobjc-framework-Cocoa": ["AppKit/__init__.py", "cocoa/licenses/LICENSE.txt"],
    "mkl-include": ["mkl/LICENSE.txt"],
}


@pytest.fixture
def collect(tmp_path, monkeypatch):
    """Installs packages, each given by its files, and collects their licences as if all of their code were bundled."""
    spec = importlib.util.spec_from_file_location("licences", ROOT / "packaging" / "licences.py")
    licences = importlib.util.module_from_spec(spec)
    monkeypatch.setitem(sys.modules, "licences", licences)
    spec.loader.exec_module(licences)
    site, folder = tmp_path / "site", tmp_path / "licences"
    monkeypatch.setattr(licences, "distributions", lambda: distributions(path=[str(site)]))

    def run(packages):
        for name, files in packages.items():
            about = f"{name.replace('-', '_')}-1.dist-info"
            texts = {f"{about}/METADATA": f"Name: {name}\nVersion: 1\n", f"{about}/RECORD": ",,\n".join([*files, ""])}
            for file, text in (dict.fromkeys(files, name) | texts).items():
                (site / file).parent.mkdir(parents=True, exist_ok=True)
                (site / file).write_text(text)
        licences.write_licences(folder, site.rglob("*.py"), [])
        return {name: [text.read_text() for text in (folder / name).iterdir()] for name in packages}

    return run


def test_every_part_of_a_macs_app_gets_its_licence(collect):
    assert collect(ON_A_MAC) == {name: ["pyobjc-framework-Cocoa" if "objc" in name else name] for name in ON_A_MAC}


def test_a_part_with_no_licence_stops_the_build(collect):
    with pytest.raises(SystemExit, match="No licence text was found for: pyobjc-core"):
        collect({"pyobjc-core": ON_A_MAC["pyobjc-core"]})


@pytest.mark.parametrize(
    ("system", "machine", "count"),
    [
        ("darwin", "x86_64", 1),
        ("linux", "x86_64", 1),
        ("win32", "AMD64", 1),
        ("darwin", "arm64", 0),
        ("linux", "aarch64", 0),
    ],
)
def test_intels_terms_are_installed_wherever_its_library_is_bundled(system, machine, count):
    terms = [each for each in map(Requirement, EXTRAS["app"]) if "mkl" in each.name]
    assert sum(each.marker.evaluate({"sys_platform": system, "platform_machine": machine}) for each in terms) == count


def test_the_tools_of_ci_have_upper_bounds():
    scripts = "".join((ROOT / path).read_text() for path in (".ci/run", ".ci/wine", ".github/workflows/app.yml"))
    installs = re.findall(r"(?m)(?:pip install|micromamba create) .*", scripts.replace("\\\n", " "))
    tools = re.findall(r"\b(?:uv|actionlint|pytest|hypothesis|playwright|soundfile)\b(?!\[)[^ ]*", " ".join(installs))
    assert len(tools) > 5
    assert [tool for tool in (*tools, *EXTRAS["test"], *EXTRAS["lint"]) if "<" not in tool] == []


def test_the_tools_from_npm_have_upper_bounds():
    tools = json.loads((ROOT / "package.json").read_text())["devDependencies"]
    assert {"typescript", "@biomejs/biome"} <= tools.keys()
    assert [name for name, version in tools.items() if not re.fullmatch(r"~?\d+\.\d+\.\d+", version)] == []


def test_only_the_old_scripts_go_unchecked():
    """Take a script off the list when its view is rebuilt, and add none."""
    exempt = json.loads((ROOT / "tsconfig.json").read_text())["exclude"]
    assert [path for path in exempt if not (ROOT / path).is_file()] == []
    assert len(exempt) <= 60


def test_no_script_switches_its_checks_off():
    scripts = [path for suffix in ("js", "mjs", "ts") for path in (ROOT / "src").rglob(f"*.{suffix}")]
    assert scripts
    assert [path for path in scripts if re.search(rb"@ts-nocheck|biome-ignore-all", path.read_bytes())] == []


def test_a_declaration_describes_an_old_script():
    """Beside a checked script it would hide that script from the type check."""
    exempt = {ROOT / path for path in json.loads((ROOT / "tsconfig.json").read_text())["exclude"]}
    described = {path.with_suffix("").with_suffix(".js") for path in (ROOT / "src").rglob("*.d.ts")}
    assert set(filter(Path.exists, described)) <= exempt
