"""The exam's task cards and examiner's sheet, as the page asks for them."""

import io
import zipfile

import pytest

SHEETS = "/api/exam/sheets"
OWN_CALL = b"""
tracks:
  - messages:
      - {narrator: "Ask Lucky <b>how</b> they read you."}
      - {pause: 20}
      - {procedure: radio-check, from: Tern/DB8123/211235000, to: Lucky/DA4247/211285000}
"""


def test_a_sheet_has_both_groups_stands_alone_and_names_its_seed(client):
    order = {"sheet": "cards", "rules": "inland", "level": "", "voice": "", "seed": "", "reader": "de"}
    made = client.ask(SHEETS, order).json
    assert made["name"] == f"Probepruefung UBI {made['seed']} Aufgabenkarten.html"
    assert all(text in made["html"] for text in ("Gruppe A", "Gruppe B", "<b>B5</b>", f"Seed {made['seed']}."))
    assert "<a " not in made["html"]
    assert client.ask(SHEETS, order | {"seed": made["seed"]}).json == made


def test_the_sheets_are_those_of_the_folder_with_the_same_seed_and_part(client):
    job = client.start("exam-folders", b"", seed="4", part="set", **{"no-audio": "on"})
    folder = zipfile.ZipFile(io.BytesIO(client.file(job)))
    assert not any("Exam form" in name for name in folder.namelist())
    html = client.ask(SHEETS, {"sheet": "examiner", "seed": "4", "part": "set"}).json["html"]
    for group in "AB":
        sheet = folder.read(f"{group} Examiners sheet.html").decode()
        assert sheet[sheet.index("<article") : sheet.rindex("</article>")] in html


@pytest.mark.parametrize("sheet", ["cards", "examiner"])
def test_a_files_call_is_among_the_tasks(client, sheet):
    texts = client.start("own-texts/unread", OWN_CALL, name="own.yaml")
    client.finish(texts)
    html = client.ask(f"{SHEETS}?texts={texts}", {"sheet": sheet}).json["html"]
    assert all(text in html for text in ("Ask Lucky &lt;b&gt;how", "Tern/DB8123", "211285000"))
    assert ("how do you read me" in html) == (sheet == "examiner")


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"sheet": ""}, "sheet"),
        ({"sheet": "key"}, "sheet"),
        ({"part": "written"}, "part"),
        ({"part": "oral"}, "part"),
        ({"seed": "x"}, "seed"),
        ({"rules": "./school"}, "rules"),
    ],
)
def test_a_bad_order_is_refused_by_its_field(client, body, field):
    assert list(client.ask(SHEETS, {"sheet": "cards"} | body).faults) == [field]


def test_texts_that_are_gone_are_not_found(client):
    assert client.ask(f"{SHEETS}?texts={'0' * 32}", {"sheet": "cards"}).status == 404
