"""The mock exam as a folder for instructors."""

import io
import json
import re
import unicodedata
from hashlib import sha256

import pytest
import soundfile
from axe_playwright_python.sync_playwright import Axe
from chromium import PHONE, fits_its_width
from exam_texts import AT_SEA, DICTATED, DICTATED_IN_GERMAN
from pdfminer.high_level import extract_text
from web_page import HOSTILE, holds_no_typed_markup

from sayagain.base.locale import READER_LANGUAGES
from sayagain.base.reporter import Reporter
from sayagain.output.exam import folder as exam_folder
from sayagain.output.exam.examiner import model_run
from sayagain.output.exam.sheets import printout
from sayagain.sound.audio.alarm import alarm_priority
from sayagain.sound.synthesis import Studio
from sayagain.training.exam import ExamOrder, set_exam
from sayagain.training.marking import label
from sayagain.training.radio_set import demand_line, mark_steps

EXAM = ("practice", "--kind", "exam", "-o", "class", "--seed", "1")
KINDS = ("Exam form", "Task cards", "Examiners sheet", "Answer key")
SHEETS = {"index.html", *(f"{group} {kind}.html" for group in "AB" for kind in KINDS)}


def names(folder):
    return {file.name for file in folder.iterdir() if file.is_file()}


def exam_of(rules="sea", seed=1, reader="en", part=""):
    return set_exam(ExamOrder(None, {"rules": rules, "seed": str(seed)}, reader, part=part), 2)


def numbered(exam):
    return {f"{paper.group}{n}": task for paper in exam.papers for n, task in enumerate(paper.tasks, 1)}


def at_the_set(exam):
    return {number: task for number, task in numbered(exam).items() if task.duty}


def written(exam, folder, *, audio=False):
    with Studio(Reporter()) as studio:
        exam_folder.write_exam(exam, folder, studio, Reporter(), "en", audio=audio)
    return folder


def flat(text):
    """A PDF has ligatures."""
    return " ".join(unicodedata.normalize("NFKC", text).split())


@pytest.fixture
def shown(visit, tmp_path):
    def open_sheet(exam, kind, reader="en"):
        (tmp_path / f"{kind}.html").write_text(printout(exam, kind, reader).html, encoding="utf-8")
        return visit((tmp_path / f"{kind}.html").as_uri())

    return open_sheet


@pytest.fixture
def to_record(monkeypatch):
    """Takes the place of all synthesis, and keeps what was to be recorded, by its file's name, with the ensemble."""
    asked = {}

    def keep(planned, _drafts, _studio, ensemble, *_):
        asked.update({track.mp3: (track.track.scripts, ensemble) for track in planned})

    monkeypatch.setattr(exam_folder, "record_tracks", keep)
    return asked


@pytest.mark.parametrize(("part", "kinds"), [("", KINDS), ("set", KINDS[1:]), ("written", ("Exam form", "Answer key"))])
@pytest.mark.parametrize("rules", ["sea", "inland"])
def test_with_no_audio_the_sheets_that_have_tasks_are_written_and_linked(tmp_path, to_record, rules, part, kinds):
    sheets = {f"{group} {kind}.html" for group in "AB" for kind in kinds}
    assert names(written(exam_of(rules, part=part), tmp_path)) == sheets | {"index.html"}
    links = re.findall(r'href="([AB]%20[^"]+)"', (tmp_path / "index.html").read_text(encoding="utf-8"))
    assert {link.replace("%20", " ") for link in links} == sheets
    assert not to_record


def test_a_folder_of_an_earlier_release_is_replaced(tmp_path):
    old = ("index.html", "A Exam form.html", "A Answer key.html", "A4 Model answer.mp3")
    (tmp_path / ".sayagain").mkdir()
    for name in old:
        (tmp_path / name).write_text("old")
    entry = {"sha256": sha256(b"old").hexdigest(), "made_from": "", "sound": "", "duration_s": 0.0, "cues": []}
    lines = [{"format": 1}, *({"name": name} | entry for name in old)]
    (tmp_path / ".sayagain/manifest.jsonl").write_text("".join(f"{json.dumps(line)}\n" for line in lines))
    assert names(written(exam_of(), tmp_path)) == SHEETS
    assert all((tmp_path / name).read_bytes() != b"old" for name in SHEETS)


def test_the_class_hears_the_other_stations_apart_from_the_model_and_never_the_card(tmp_path, to_record):
    exam = set_exam(ExamOrder(None, {"seed": "1", "voice": "pico-en"}), 2)
    written(exam, tmp_path, audio=True)
    alarms = []
    for number, task in at_the_set(exam).items():
        incoming, _ = to_record.get(f"{number} Incoming call.mp3", ((), None))
        model, ensemble = to_record.get(f"{number} Model answer.mp3", ((), None))
        assert [each.written for each in incoming] == [each.written for each in task.heard]
        assert [each.written for each in model] == [each.written for each in task.calls if task.asks != "dsc"]
        assert any(map(alarm_priority, incoming)) == task.demands[0].must_read
        assert not any(map(alarm_priority, model))
        for script in incoming:
            own, other = (ensemble.part_of(each.message.sender, "en") for each in (model[0], script))
            assert own != other
        alarms += filter(None, map(alarm_priority, incoming))
    assert set(alarms) == {"distress"}


@pytest.mark.parametrize("rules", ["sea", "inland"])
@pytest.mark.parametrize("seed", range(6))
def test_the_checklist_is_the_markers_steps_and_elements_and_all_are_right(rules, seed):
    for task in at_the_set(exam_of(rules, seed)).values():
        [turn] = (turn for turn in model_run(task).turns if turn.is_own)
        demand, call = task.demands[0], task.calls[0]
        elements = () if task.asks == "dsc" else task.mark(call.written).marks
        assert turn.marking.marks == (*mark_steps(demand, demand.model), *elements)
        assert turn.marking.result == "right"


@pytest.mark.parametrize(("rules", "seed"), [("sea", 1), ("sea", 4), ("inland", 1)])
def test_a_card_has_its_task_and_only_the_examiner_has_the_rest(shown, rules, seed):
    exam = exam_of(rules, seed)
    cards, sheet = (shown(exam, kind) for kind in ("cards", "examiner"))
    blocks = (page.locator("article").all() for page in (cards, sheet))
    for (number, task), card, block in zip(at_the_set(exam).items(), *blocks, strict=True):
        on_card, on_sheet, demand = flat(card.inner_text()), flat(block.inner_text()), task.demands[0]
        assert on_card.startswith(f"{number} {'Compulsory task' if task.duty == 'compulsory' else 'Further skill'}")
        assert flat(task.given[0].text) in on_card
        assert all(action.to in on_card for action in demand.model.actions)
        assert not re.search("THIS IS|MAYDAY|25 W", on_card)
        for script in (*task.heard, *task.calls):
            assert (flat(script.written) in on_sheet) == (task.asks != "dsc")
        steps = [f"{label(mark.kind)} {mark.expected}" for mark in mark_steps(demand, demand.model)]
        assert list(map(flat, block.locator(".step").all_inner_texts())) == steps
        assert bool(elements := block.locator(".element").count()) == (task.asks != "dsc")
        assert block.locator(".box").count() == 2 * (len(steps) + elements + 2)
        assert block.locator(".memory").count() == demand.must_read
        assert ("Also right" in on_sheet) == (len(demand.ways) > 1)
        assert (f"and name channel {demand.model.channel}." in on_sheet) == demand.ways[0].is_assigned
    assert not re.search("passed|bestanden", sheet.locator("main").text_content(), re.IGNORECASE)


def test_the_key_has_each_calls_steps_and_no_words_for_a_dsc_call_alone(visit, tmp_path):
    exam = exam_of(seed=4, part="set")
    key = visit((written(exam, tmp_path) / "A Answer key.html").as_uri())
    assert "dsc" in [task.asks for task in exam.papers[0].tasks]
    for task, block in zip(exam.papers[0].tasks, key.locator("article").all(), strict=True):
        assert block.locator(".steps").inner_text().endswith(demand_line(task.demands[0]))
        assert bool(block.locator(".row").count()) == (task.asks != "dsc")


@pytest.mark.parametrize("reader", READER_LANGUAGES)
@pytest.mark.parametrize("rules", ["sea", "inland"])
def test_in_print_no_task_is_split_and_each_group_has_its_own_pages(shown, rules, reader):
    exam = exam_of(rules, reader=reader)
    ends = {"cards": {"en": "two attempts.", "de": "zwei Versuche."}}
    ends["examiner"] = {"en": "not sufficient", "de": "nicht ausreichend"}
    for kind, end in ends.items():
        pages = extract_text(io.BytesIO(shown(exam, kind, reader).pdf(format="A4"))).split("\f")[:-1]
        begun = [re.findall(r"^([AB])(\d+)\b", page, re.MULTILINE) for page in pages]
        assert ["".join(number) for numbers in begun for number in numbers] == list(at_the_set(exam))
        assert [flat(page).count(end[reader]) for page in pages] == list(map(len, begun))
        assert all(len({group for group, _ in numbers}) == 1 for numbers in begun)


@pytest.mark.slow
def test_each_group_has_its_audio_and_a_second_run_leaves_the_users_files(sayagain, tmp_path):
    folder = tmp_path / "class"
    assert sayagain(*EXAM, "--rules", "inland", "--voice", "pico-de").returncode == 0
    heard = {f"{group}{n} {'Model answer' if n > 1 else 'Dictation'}.mp3" for group in "AB" for n in range(1, 6)}
    heard |= {f"{number} Incoming call.mp3" for number, task in numbered(exam_of("inland")).items() if task.heard}
    assert "A5 Incoming call.mp3" in heard
    assert names(folder) == SHEETS | heard
    assert len({(folder / name).read_bytes()[-20_000:] for name in heard}) == len(heard)
    assert soundfile.info(folder / "A1 Dictation.mp3").duration > 20
    assert b"USLT" not in (folder / "A1 Dictation.mp3").read_bytes()[:2000]
    (folder / "A1 Dictation.mp3").write_text("mine")
    refused = sayagain(*EXAM)
    assert (refused.returncode, "A1 Dictation.mp3" in refused.stderr) == (2, True)
    assert sayagain(*EXAM, "--no-audio").returncode == 0
    assert names(folder) == SHEETS | {"A1 Dictation.mp3"}
    assert (folder / "A1 Dictation.mp3").read_text() == "mine"


@pytest.mark.slow
def test_the_form_has_the_tasks_and_only_the_key_has_the_answers(sayagain, tmp_path, visit):
    handed_out = f"Wir treiben und benötigen Hilfe {HOSTILE}"
    content = AT_SEA.rpartition("  - ")[0] + f'  - {{text: "{handed_out}", language: de}}'
    (tmp_path / "own.yaml").write_text(content, encoding="utf-8")
    result = sayagain(*EXAM, "own.yaml", "--no-audio", env={"SAYAGAIN_LANGUAGE": "de"})
    assert "Für Aufgabe B1 wird ein neuer verwendet" in result.stderr
    page, texts = visit((tmp_path / "class" / "index.html").as_uri(), viewport=PHONE), []
    for link in ("Prüfungsbogen A", "Aufgabenkarten A", "Bewertungsbogen A", "Lösungen A", "Lösungen B"):
        page.get_by_role("link", name=link).click()
        texts.append(page.inner_text("main"))
        assert fits_its_width(page)
        assert holds_no_typed_markup(page)
        if link.endswith("A"):
            report = Axe().run(page)
            assert report.violations_count == 0, report.generate_report()
        page.get_by_role("link", name="Übersicht").click()
    form, cards, _, key, other_key = texts
    assert "onerror=alert(1)" in form
    assert (form.count("Pflichtaufgabe"), cards.count("Pflichtaufgabe"), key.count("Pflichtaufgabe")) == (0, 4, 4)
    assert not any(text in form for text in ("DB8123", "THIS IS"))
    assert all(text in key for text in (DICTATED, DICTATED_IN_GERMAN, "End of Message.", "keine Musterübersetzung"))
    assert "DB8123" not in other_key


@pytest.mark.parametrize(
    ("arguments", "fault"),
    [
        ((*EXAM, "--count", "10", "--anki"), "--anki does not go with --kind exam"),
        (("practice", "own.yaml", "-o", "class"), "A FILE goes only with --kind exam"),
        ((*EXAM, "--level", "9"), "9 is not a level"),
    ],
)
def test_what_does_not_fit_is_refused_before_anything_is_written(sayagain, tmp_path, arguments, fault):
    result = sayagain(*arguments)
    assert (result.returncode, fault in result.stderr) == (2, True)
    assert not (tmp_path / "class").exists()
