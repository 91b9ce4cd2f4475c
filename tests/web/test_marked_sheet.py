"""A handout with the marker pen, in the course view."""

import pytest
from chromium import PHONE, fits_its_width
from lesson_files import docx, paragraph, read, run
from playwright.sync_api import expect
from web_page import HOSTILE, choose, downloaded, drop, holds_no_typed_markup, shows_tracks

MESSAGES = [f"A container is adrift {n} nm north of Arkona." for n in range(1, 21)]
# These look like traffic, and stand in each exercise as the rest of its message would.
REMARKS = [f"The vessel is drifting towards buoy {n}." for n in range(1, 21)]


def sheet(count):
    return docx(
        *(
            paragraph(run(f"Aufgabe {n}", "<w:b/>")) + paragraph(message) + paragraph(remark)
            for n, (message, remark) in enumerate(zip(MESSAGES[:count], REMARKS, strict=False), 1)
        )
    )


def line(page, text):
    return page.locator(".sheet-line").filter(has=page.get_by_text(text, exact=True))


def press(page, name):
    page.locator("#sheets").get_by_role("button", name=name, exact=True).first.click()


def mark(page, text, role):
    line(page, text).click()
    page.locator(f".pen[data-role={role}]").click()
    expect(line(page, text)).to_have_attribute("data-role", role)


def saved(page):
    return read(downloaded(page, page.locator("#save"))[1], "a.yaml")


def said(lesson):
    return [" ".join(script.message.text for script in track.scripts) for track in lesson.tracks]


@pytest.mark.parametrize("options", [{}, {"viewport": PHONE}], ids=["wide", "phone"])
def test_a_systematic_mistake_in_twenty_exercises_is_mended_in_three_clicks(view, options):
    page = view("course", **options)
    choose(page, "blatt.docx", sheet(20))
    expect(page.locator(".sheet-line[data-role=heard]")).to_have_count(40)
    expect(page.locator(".sheet .summary")).to_contain_text("20 exercises")

    line(page, REMARKS[0]).click()
    assert fits_its_width(page)
    press(page, "Question")
    press(page, "The same for 19 lines like it")

    expect(page.locator(".sheet .summary")).to_contain_text("20 exercises, 20 questions")
    lesson = saved(page)
    assert said(lesson) == MESSAGES
    assert [[each.text for each in track.questions] for track in lesson.tracks] == [[each] for each in REMARKS]


def test_borders_are_set_removed_and_undone(view):
    page = view("course")
    choose(page, "blatt.docx", sheet(2))
    line(page, REMARKS[0]).click()
    press(page, "A new exercise begins here")
    press(page, "The same for 1 line like it")
    apart = [MESSAGES[0], REMARKS[0], MESSAGES[1], REMARKS[1]]
    shows_tracks(page, apart)
    press(page, "Join with the one above")
    shows_tracks(page, [f"{MESSAGES[0]} {REMARKS[0]}", *apart[2:]])
    page.locator("#edit-bar [data-does=undo]").click()
    shows_tracks(page, apart)
    expect(page.locator(".sheet-border")).to_have_count(4)


def test_a_dropped_line_is_brought_back_also_after_a_reload(view):
    page = view("course")
    choose(page, "a.txt", f"Text 1\nFire on board.\nTipp: {HOSTILE}\n\nText 2\nWe are aground.")
    expect(line(page, HOSTILE)).to_have_attribute("data-role", "unused")
    page.reload()
    mark(page, HOSTILE, "heard")
    assert holds_no_typed_markup(page)
    assert said(saved(page)) == [f"Fire on board.\n{HOSTILE}", "We are aground."]


def test_a_sheet_with_nothing_heard_can_be_marked(view):
    page = view("course")
    choose(page, "a.txt", "Schreiben Sie die Texte mit.")
    expect(page.locator(".sheet .summary")).to_contain_text("0 exercises")
    mark(page, "Schreiben Sie die Texte mit.", "heard")
    shows_tracks(page, ["Schreiben Sie die Texte mit."])


def test_a_doubt_is_shown_in_german_and_settled(view):
    page = view("course", locale="de-DE")
    choose(page, "a.txt", "Fire.\n\nDiese Texte sind geheim.")
    press(page, "1 unklare Stelle")
    expect(line(page, "Diese Texte sind geheim.")).to_be_focused()
    expect(page.locator(".sheet-note")).to_contain_text("könnte aber etwas anderes sein (Nicht verwendet)")
    press(page, "Das stimmt so")
    expect(page.locator(".sheet .doubts, .sheet-note")).to_have_count(0)


def test_edits_and_other_files_outlive_a_mark_or_the_user_is_asked(view):
    page = view("course")
    drop(page, {"a.csv": b"text\nFog.", "b.docx": sheet(2)})
    second = page.locator("#tracks > li").nth(1)
    second.locator("[data-does=edit]").click()
    second.locator("[name=title]").fill("Mein Titel")
    mark(page, REMARKS[0], "unused")
    second.locator("textarea[name=text]").fill("Typed anew.")
    line(page, REMARKS[0]).click()
    page.locator(".pen[data-role=heard]").click()
    expect(page.locator("#question")).to_contain_text("You have edited a track")
    page.keyboard.press("Escape")
    expect(page.locator("#question")).to_be_hidden()
    lesson = saved(page)
    assert (said(lesson)[:2], lesson.tracks[1].title, len(lesson.tracks)) == (["Fog.", "Typed anew."], "Mein Titel", 3)


@pytest.mark.parametrize("change", [{"mark": "sung"}, {"lines": [99]}, {"lines": "0"}, {"tracks": [{}]}, {"sheet": {}}])
def test_a_bad_request_is_refused(client, change):
    opened = client.open_file(b"Fire.")["result"]
    body = {"sheet": opened["sheets"][0], "lines": [0], "mark": "title", "tracks": []}
    assert (client.ask("/api/editor/marks", body).status, client.ask("/api/editor/marks", body | change).status) == (
        200,
        400,
    )
