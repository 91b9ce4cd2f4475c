"""Unpacks a built app as a user would, and runs it through its engines, a course, the recogniser and its page.

It needs Playwright, with a chromium on PATH or Playwright's own, and soundfile. It downloads the models that it lacks.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import soundfile
from playwright.sync_api import expect, sync_playwright

HANDOUTS = Path(__file__).resolve().parents[1] / "tests" / "lessons" / "handouts" / "saved"
MESSAGE = "Seute Deern/DB8123 in position 54-34.5 N 011-08.2 E"
TIME_LIMIT_S = 900
QUIET_BROWSER = ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--mute-audio"]


class App:
    def __init__(self, archive: Path, work: Path, wine: Path | None) -> None:
        self.work, self.wine = work, wine
        self.is_windows = archive.suffix == ".zip"
        shutil.unpack_archive(archive, work)
        self.folder = work / "sayagain"
        program = self.folder / ("sayagain.exe" if self.is_windows else "sayagain")
        self.command = [str(wine / "run"), str(program)] if wine else [str(program)]
        models = os.environ.get("HF_HUB_CACHE") or Path.home() / ".cache" / "huggingface" / "hub"
        folders = {"HF_HUB_CACHE": models, "SAYAGAIN_DATA": work / "data", "SAYAGAIN_CACHE": work / "cache"}
        folders |= dict.fromkeys(("XDG_CACHE_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA"), work / "usual cache")
        left_out = ("PYTHON", "CI", "GITHUB_ACTIONS", "ORT_")  # in a CI run, onnxruntime keeps quiet by itself
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith(left_out)}
        self.environment |= {name: self.path(folder) for name, folder in folders.items()} | {"SAYAGAIN_LANGUAGE": "en"}

    def path(self, path: Path | str) -> str:
        return f"Z:{path}" if self.wine else str(path)

    def run(self, *arguments: str, code: int = 0, **environment: str) -> str:
        result = subprocess.run(
            [*self.command, *arguments],
            cwd=self.work,
            env=self.environment | environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            timeout=TIME_LIMIT_S,
        )
        assert result.returncode == code, result.stdout
        assert "Traceback" not in result.stdout, result.stdout
        return result.stdout

    def say(self, text: str, voice: str, name: str, **environment: str) -> None:
        output = self.run("say", text, "--voice", voice, "-o", name, **environment)
        assert "Note" not in output, output
        assert_audible(self.work / name)


def assert_audible(path: Path) -> None:
    samples, rate_hz = soundfile.read(path)
    assert len(samples) > rate_hz / 2, path
    assert samples.std() > 0.01, path


def the_command_line(app: App) -> None:
    assert app.run("--version").startswith("sayagain ")
    assert "serve" in app.run("--help")
    assert "I spell: Lima Echo Bravo Alfa" in (said := app.run("preview", "~Bremen~ Rescue, off Łeba, 3 nm"))
    assert said.startswith("Bremen Rescue"), said
    assert "Łeba" in said, said
    assert "fünfhundertzweiundfünfzig" in app.run("preview", "Wir haben 552 Tonnen geladen", "--language", "de")
    assert "Fehler" in app.run("preview", "x", "--style", "nix", code=2, SAYAGAIN_LANGUAGE="de")


def the_licences(app: App) -> None:
    for part in ("Python", "piper-tts", "onnxruntime", "ctranslate2", "av", "mutagen", "lameenc"):
        assert any((app.folder / "licences" / part).iterdir()), part


def piper_with_a_download(app: App) -> None:
    app.say(MESSAGE, "en_US-john-medium", "Möwe.mp3", HF_HUB_CACHE=app.path(app.work / "hub"))


def kokoro(app: App) -> None:
    app.say("Radio check, over", "kokoro:bm_george", "kokoro.flac")


def pico(app: App) -> str | None:
    if sys.platform == "darwin":
        return "there is no Pico for macOS"
    app.say("Radio check, over", "pico-en", "pico.ogg")
    app.say("Bitte kommen, hier ist die Möwe", "pico-de", "pico.wav")
    return None


def the_systems_voice(app: App) -> str | None:
    if app.wine:
        assert "no English voice" in app.run("say", "Over", "--voice", "system-en", "-o", "system.wav", code=1)
        return "Wine has no voices"
    app.say("Radio check, over", "system-en", "system.wav")
    return None


def handouts(app: App) -> None:
    for name in ("cards.docx", "cards.odt", "cards.pdf", *(f"formatted-sheet.{end}" for end in ("xls", "xlsx", "ods"))):
        assert len(app.run("preview", "-f", app.path(HANDOUTS / name)).split()) > 10, name
    for name in ("new.xlsx", "new.yaml"):
        app.run("new", name)
        app.run("preview", "-f", name)


def a_course(app: App) -> None:
    (app.work / "Übung.txt").write_text("1. Wind west force 8.\n\n2. Buoy unlit, 3 nm north.\n", encoding="utf-8")
    command = ("render", "Übung.txt", "-o", "Kurs für März", "--radio", "fair", "--chapters", "--anki")
    assert "2 recorded, 0 kept" in (output := app.run(*command)), output
    assert "0 recorded, 2 kept" in (output := app.run(*command)), output
    tracks = list((app.work / "Kurs für März").glob("*.mp3"))
    assert len(tracks) == 3
    for track in tracks:
        assert_audible(track)
    app.run("practice", "-o", "exercises", "--count", "1", "--level", "1", "--seed", "1")


def a_marked_recording(app: App) -> None:
    app.say("Wind west force 8", "en_US-john-medium", "call.mp3")
    right, wrong = (
        json.loads(re.search(r"(?ms)^\{.*^\}", app.run("mark", text, "--recording", "call.mp3", "--json"))[0])
        for text in ("Wind west force 8", "Wind east force 3")
    )
    assert right["score"] == 100 > wrong["score"], (right, wrong)


def no_telemetry(app: App) -> str | None:
    if app.is_windows or sys.platform != "linux":
        return "only on Linux is it known where onnxruntime would keep its device id"
    app.say("Over", "en_US-john-medium", "quiet.mp3", HOME=str(app.work / "home"))
    assert not list(app.work.rglob("deviceid"))
    return None


def from_a_double_click_to_quit(app: App) -> None:
    """What the app takes for the browser only writes the address down."""
    note, log = app.work / "opened.txt", app.work / "app.log"
    browser = "cmd /c echo %s>opened.txt" if app.is_windows else "sh -c 'echo %s >opened.txt'"

    def opened() -> str:
        deadline_s = time.monotonic() + 120
        while not (note.exists() and note.read_text().endswith("\n")):
            assert process.poll() is None, log.read_text(errors="replace")
            assert time.monotonic() < deadline_s, "no browser was opened"
            time.sleep(0.2)
        return note.read_text().strip()

    with log.open("wb") as output:
        streams = {"stdin": subprocess.DEVNULL, "stdout": output, "stderr": output}
        process = subprocess.Popen(app.command, cwd=app.work, env=app.environment | {"BROWSER": browser}, **streams)
    try:
        url = opened()
        note.unlink()
        assert "running already" in app.run(BROWSER=browser)
        assert opened() == url
        use_the_page(url, app.work / "page.mp3")
        assert process.wait(60) == 0
        assert "Traceback" not in log.read_text(errors="replace")
    finally:
        if process.poll() is None:
            process.kill()


def use_the_page(url: str, mp3: Path) -> None:
    expect.set_options(timeout=120_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET_BROWSER)
        page = browser.new_page(locale="de-DE")
        page.set_default_timeout(300_000)
        troubles = []
        page.on("pageerror", lambda error: troubles.append(str(error)))
        page.on("response", lambda answer: answer.status >= 400 and troubles.append(f"{answer.status} {answer.url}"))
        page.goto(url)
        expect(page.locator("#first-certificates button")).to_have_count(3)
        page.get_by_role("link", name="Einen Funkspruch anhören").click()
        expect(page.locator("#spoken .transcript")).to_contain_text("MAYDAY")
        with page.expect_download() as download:
            page.click("#download-mp3")
        assert download.value.suggested_filename.endswith(".mp3")
        download.value.save_as(mp3)
        assert_audible(mp3)
        assert troubles == [], troubles
        page.click("#quit")
        page.locator("#question").get_by_role("button", name="Beenden").click()
        expect(page.get_by_role("heading", name="sayagain ist beendet")).to_be_visible()
        browser.close()


STEPS: tuple[Callable[[App], str | None], ...] = (
    *(the_command_line, the_licences, piper_with_a_download, kokoro, pico, the_systems_voice),
    *(handouts, a_course, a_marked_recording, no_telemetry, from_a_double_click_to_quit),
)


def passes(step: Callable[[App], str | None], app: App) -> bool:
    print(step.__name__.replace("_", " "), end=": ", flush=True)
    start_s = time.monotonic()
    try:
        why_not = step(app)
    except Exception:  # noqa: BLE001 - a build takes long, so one run shows all that is wrong with it
        print(f"FAILED\n{traceback.format_exc()}", flush=True)
        return False
    print(f"skipped, {why_not}" if why_not else f"passed in {time.monotonic() - start_s:.0f} s", flush=True)
    return True


@contextmanager
def desktop(wine: Path | None) -> Iterator[None]:
    """Windows always has one. Wine would start it from a child of the app, and keep that child's pipes open."""
    if not wine:
        yield
        return
    code = "import ctypes, time; ctypes.windll.user32.GetDesktopWindow(); print(flush=True); time.sleep(86400)"
    with subprocess.Popen([wine / "python", "-c", code], stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        try:
            yield
        finally:
            subprocess.run(["wineserver", "--kill"], env=os.environ | {"WINEPREFIX": str(wine / "prefix")})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("archive", type=Path, help="What build.py has made.")
    parser.add_argument("--wine", type=Path, metavar="DIR", help="Run the app for Windows with .ci/wine's DIR.")
    parser.add_argument("--only", nargs="+", choices=[step.__name__ for step in STEPS], metavar="STEP")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="sayagain-smoke-", ignore_cleanup_errors=True) as work:
        app = App(options.archive, Path(work, "Jörg Müller"), options.wine and options.wine.resolve())
        with desktop(app.wine):
            results = [passes(step, app) for step in STEPS if not options.only or step.__name__ in options.only]
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
