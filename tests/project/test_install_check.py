import runpy
from pathlib import Path

import pytest

CHECK = runpy.run_path(str(Path(__file__).parents[2] / "packaging" / "install_check.py"))


@pytest.mark.parametrize(
    ("system", "machine", "version", "advice"),
    [
        ("win-arm64", "ARM64", (3, 13), "x64 Python"),
        ("win32", "AMD64", (3, 13), "x64 Python"),
        ("macosx-10.15-universal2", "x86_64", (3, 14), "3.11, 3.12 or 3.13"),
    ],
)
def test_a_python_with_no_wheels_is_told_which_to_take(system, machine, version, advice):
    assert advice in CHECK["wrong_python"](system, machine, version)


@pytest.mark.parametrize(
    ("system", "machine", "version"),
    [
        ("win-amd64", "ARM64", (3, 14)),
        ("macosx-10.15-universal2", "arm64", (3, 14)),
        ("macosx-10.13-universal2", "x86_64", (3, 13)),
        ("linux-x86_64", "x86_64", (3, 14)),
    ],
)
def test_the_others_are_let_through(system, machine, version):
    assert CHECK["wrong_python"](system, machine, version) == ""
