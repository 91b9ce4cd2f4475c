"""What only Windows does. `.ci/run` runs these under Wine; on other systems they are not collected."""

import os
import sys

import pytest

collect_ignore_glob = [] if sys.platform == "win32" else ["test_*.py"]


@pytest.fixture
def no_runtime(tmp_path):
    """The environment of a Windows that has never had the Visual C++ runtime, or a clip."""
    if "WINEDLLOVERRIDES" not in os.environ:
        pytest.skip("only Wine can hide a library")
    hidden = f"{os.environ['WINEDLLOVERRIDES']};msvcp140,msvcp140_1="
    return {"WINEDLLOVERRIDES": hidden, "SAYAGAIN_CACHE": str(tmp_path / "cache")}
