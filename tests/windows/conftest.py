"""What only Windows does. `.ci/run` runs these under Wine; on other systems they are not collected."""

import shutil
import sys
from pathlib import Path

import pytest

collect_ignore_glob = [] if sys.platform == "win32" else ["test_*.py"]


@pytest.fixture(scope="session", autouse=True)
def desktop():
    """Wine starts its desktop for the first program that needs one. Started by a child, it would keep the child's
    pipes open, and the test would wait for ever."""
    import ctypes

    ctypes.windll.user32.GetDesktopWindow()


@pytest.fixture
def no_runtime(tmp_path, monkeypatch):
    """A Windows with no Visual C++ runtime, and no clips. Wine hides libraries from a program by its name."""
    import ctypes
    import winreg

    if not hasattr(ctypes.windll.ntdll, "wine_get_version"):
        pytest.skip("only Wine can hide a library")
    python = Path(sys.executable).with_name("python-without-runtime.exe")
    if not python.exists():
        shutil.copyfile(sys.executable, python)
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, rf"Software\Wine\AppDefaults\{python.name}\DllOverrides") as key:
        for library in ("msvcp140", "msvcp140_1"):
            winreg.SetValueEx(key, f"*{library}", 0, winreg.REG_SZ, "")
    monkeypatch.setattr(sys, "executable", str(python))
    return {"SAYAGAIN_CACHE": str(tmp_path / "cache")}
