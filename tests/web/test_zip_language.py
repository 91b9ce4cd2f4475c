"""A zip is named and announced in the page's language, and its messages keep their own."""

import io
import zipfile
from dataclasses import replace

import pytest
from mutagen.id3 import ID3
from web_client import BRISK, course_of
from web_page import course_view, downloaded

from sayagain.lessons import lesson_from
from sayagain.output.course import programme, render
from sayagain.output.course.language import spoken_language


@pytest.fixture
def announced(monkeypatch):
    """The words with which each rendered track opens, and their language."""
    said = []

    def noted(lesson, **extras):
        made = programme.programmes(lesson, **extras)
        said.extend((each.scripts[0].text, each.scripts[0].language) for each in made)
        return made

    monkeypatch.setattr(render, "programmes", noted)
    return said


def unpacked(client, job):
    with zipfile.ZipFile(io.BytesIO(client.file(job))) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


def test_the_german_pages_set_for_the_car(client, announced):
    order = {"kind": "spelling", "level": "4", "count": "1", "announce": "on", "task_language": "de", **BRISK}
    job = client.start("exercise-sets", order)
    files = unpacked(client, job)
    assert announced == [("Nummer eins.", "de")]
    assert "Buchstabieren Stufe 4" in client.ask(f"/api/jobs/{job}/file").headers["Content-Disposition"]
    tags = ID3(io.BytesIO(files["01 Buchstabieren.mp3"]))
    assert (tags["TLAN"].text, "niemals aussenden" in tags["COMM::deu"].text[0]) == (["eng"], True)
    for name in ("index.html", "Arbeitsblatt.html", "Loesungen.html"):
        assert b'<html lang="de" data-own-language="de">' in files[name]


@pytest.mark.parametrize(
    ("reader", "opening", "names"),
    [
        ("de", ("Nummer eins.", "de"), {"01 Uebung.mp3", "Alle-Uebungen.mp3", "Arbeitsblatt.html", "Loesungen.html"}),
        ("en", ("Number one.", "en"), {"01 Track.mp3", "all-tracks.mp3", "worksheet.html", "answers.html"}),
    ],
)
def test_a_course(client, announced, reader, opening, names):
    order = course_of("Say again") | {"settings": BRISK | {"announce": "on", "chapters": "on"}, "reader": reader}
    files = unpacked(client, client.start("editor/courses", order))
    assert (announced, names <= files.keys()) == ([opening], True)
    assert all(f'href="{name}"' in files["index.html"].decode() for name in names if name.endswith(".html"))
    assert "Say again" in ID3(io.BytesIO(files[min(names)]))["USLT::eng"].text


def test_a_lessons_own_narrator_also_announces_it():
    lesson = lesson_from({"messages": [{"narrator": "Listen to the following call"}, "Say again"]}, folder=None)
    assert spoken_language(replace(lesson, reader="de")) == "en"


def test_the_course_view_sends_its_language(view):
    page = course_view(view, locale="de-DE")
    page.set_input_files("#file", {"name": "Kurs.txt", "mimeType": "text/plain", "buffer": b"Say again your position"})
    page.click("#render")
    _, content = downloaded(page, page.locator("#zip"))
    assert "Arbeitsblatt.html" in zipfile.ZipFile(io.BytesIO(content)).namelist()
