import io
import zipfile

import pytest
from lesson_files import docx, paragraph, xlsx
from playwright.sync_api import expect
from web_client import audible_seconds
from web_page import HOSTILE, downloaded, holds_no_typed_markup

from sayagain.lessons import builtin_course, load_lesson
from sayagain.limits import FILE_BYTES

TEXTS = ["Dense fog off Rügen.", "Keep clear."]
FILES = {
    "Lesson.yaml": f"tracks: [{{messages: [{{text: {TEXTS[0]}}}]}}, {{messages: [{{text: {TEXTS[1]}}}]}}]".encode(),
    "Table.csv": f"Text;Radio\r\n{TEXTS[0]};aus\r\n{TEXTS[1]};aus\r\n".encode("cp1252"),
    "Workbook.xlsx": xlsx(["text"], TEXTS[:1], TEXTS[1:]),
    "Document.docx": docx(*map(paragraph, TEXTS)),
    "Notes.txt": "\r\n\r\n".join(TEXTS).encode("utf-16"),
}


@pytest.fixture
def page(view):
    page = view("course")
    page.get_by_text("Sound and extras").click()
    page.select_option("#course-settings [name=voice]", "pico-en")
    return page


def choose(page, name, content):
    page.set_input_files("#file", {"name": name, "mimeType": "application/octet-stream", "buffer": content})


def test_a_dropped_file_of_each_kind_shows_its_tracks(page):
    for name, content in FILES.items():
        files = page.evaluate_handle(
            """([name, bytes]) => {
                const files = new DataTransfer();
                files.items.add(new File([new Uint8Array(bytes)], name));
                return files;
            }""",
            [name, list(content)],
        )
        page.dispatch_event("#drop", "drop", {"dataTransfer": files})
        expect(page.locator("#lesson-title")).to_have_text(name.partition(".")[0])
        expect(page.locator("#tracks li")).to_have_text(TEXTS)


def test_pasted_texts_become_a_zip_whose_player_plays(page, visit, tmp_path):
    page.get_by_label("Anki").check()
    page.get_by_label("chapters").check()
    page.get_by_label("Or paste").fill("\n\n".join(TEXTS))
    page.get_by_role("button", name="Make the course").click()
    expect(page.get_by_text("Unpack the zip")).to_be_visible()
    name, content = downloaded(page, page.get_by_role("link", name="Download the zip"))
    assert name.endswith(".zip")
    zipfile.ZipFile(io.BytesIO(content)).extractall(tmp_path)
    assert [audible_seconds(mp3.read_bytes()) > 0.5 for mp3 in tmp_path.glob("*.mp3")] == [True] * 3
    assert len(list(tmp_path.glob("*.apkg"))) == 1
    player = visit((tmp_path / "index.html").as_uri())
    player.get_by_role("button", name="Show text").click()
    player.get_by_role("button", name="Play", exact=True).click()
    expect(player.locator(".phrase.lit")).to_be_visible()


def test_all_faults_are_shown_with_their_rows_and_the_mended_file_is_taken(page):
    choose(page, "a.csv", b"text;radio\nFog;godo\nRain;good\nSnow;loud\n")
    faults = page.locator("#lesson .fault")
    expect(faults).to_contain_text(["row 2", "row 4"])
    expect(faults.first).to_contain_text('Did you mean "good"?')
    expect(page.locator("#render")).to_be_disabled()
    choose(page, "a.csv", b"text;radio\nFog;good\n")
    expect(page.locator("#render")).to_be_enabled()
    expect(faults).to_have_count(0)


def test_a_render_shows_its_progress_and_can_be_cancelled(page, client):
    page.get_by_role("button", name="built-in course").click()
    expect(page.locator("#tracks li")).to_have_count(len(load_lesson(builtin_course()).tracks))
    page.get_by_role("button", name="Make the course").click()
    expect(page.locator("#lesson progress[value]")).to_be_visible()
    with page.expect_response(lambda response: response.request.method == "DELETE") as given_up:
        page.get_by_role("button", name="Cancel").click()
    expect(page.get_by_role("button", name="Make the course")).to_be_focused()
    expect(page.locator("#lesson progress")).to_be_hidden()
    assert client.status(given_up.value.url.rpartition("/")[2]).keys() == {"faults"}


@pytest.mark.parametrize("kind", ["Excel", "YAML"])
def test_a_starter_file_is_accepted_as_it_comes(page, kind):
    choose(page, *downloaded(page, page.get_by_role("link", name=kind)))
    expect(page.locator("#render")).to_be_enabled()


def test_too_large_a_file_is_refused_with_the_limit(page, tmp_path):
    (tmp_path / "large.txt").write_bytes(b"a" * (FILE_BYTES + 1))
    page.set_input_files("#file", tmp_path / "large.txt")
    expect(page.locator("#lesson .fault")).to_contain_text("larger than 20 MB")


def test_html_in_a_file_or_its_name_stays_text(page):
    choose(page, "<b>Fog<b>.csv", f"track;text\n{HOSTILE};{HOSTILE}\n".encode())
    expect(page.locator("#lesson-title")).to_have_text("<b>Fog<b>")
    expect(page.locator("#tracks li > *")).to_contain_text([HOSTILE, "<b>Fog</b>"])
    assert holds_no_typed_markup(page)
    choose(page, "<b>Fog<b>.csv", f"text;radio\nRain;{HOSTILE}\n".encode())
    expect(page.locator("#lesson .fault")).to_contain_text(HOSTILE)
    assert holds_no_typed_markup(page)
