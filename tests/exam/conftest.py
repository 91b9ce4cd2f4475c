import pytest
from chromium import browser, browser_flags, visit  # noqa: F401


@pytest.fixture(autouse=True)
def data_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("SAYAGAIN_DATA", str(tmp_path / "data"))
