"""What holds for the whole page: its languages, a phone's width, both colour schemes, and the spelling table."""

from dataclasses import replace
from urllib.parse import quote

import pytest
from axe_playwright_python.sync_playwright import Axe
from chromium import PHONE, fits_its_width
from playwright.sync_api import expect
from web_client import audible_seconds
from web_page import choose, go_to, playing, unfold_choices

from sayagain.sound.audio import Tags, record, save
from sayagain.sound.synthesis import Studio
from sayagain.text.compose import compose
from sayagain.text.message import Message
from sayagain.text.settings import Settings
from sayagain.text.spoken import alphabet


@pytest.mark.parametrize(("locale", "link"), [("de-AT", "Lernen"), ("en-US", "Learn"), ("fr-FR", "Learn")])
def test_the_language_follows_the_browser(view, locale, link):
    expect(view("course", locale=locale).get_by_role("link", name=link, exact=True)).to_be_visible()


def test_the_switch_changes_labels_menus_and_faults_and_is_remembered(view):
    page = view("preview")
    expect(page.locator("#spoken .transcript")).to_contain_text("MAYDAY")
    page.get_by_role("textbox", name="Time").fill("2575")
    expect(page.locator(".problem").get_by_text('"2575" is not a time')).to_be_visible()
    page.get_by_role("button", name="Deutsch").click()
    expect(page.locator(".problem").get_by_text('"2575" ist keine Uhrzeit')).to_be_visible()
    expect(page.locator(".problem").get_by_text('"2575" is not a time')).to_be_hidden()
    expect(page.get_by_role("combobox", name="Sprechweise").first).to_contain_text("Diktat")
    page.reload()
    expect(page.locator("html")).to_have_attribute("lang", "de")


def test_a_script_gets_its_texts_from_the_catalogue(view):
    texts = view("alphabet").evaluate("""async () => {
        const { tr, trContext, trCount } = await import("/static/captions.js");
        return [
            tr("Pause: {seconds} s", { seconds: 1234.5 }),
            tr("Track {number} of {count}", { number: "{count} $&", count: tr("Spelling") }),
            trContext("view", "Spelling"),
            ...[0, 1, 2].map((count) => trCount("{count} warning", "{count} warnings", count)),
        ];
    }""")
    assert [(text["en"], text["de"]) for text in texts] == [
        ("Pause: 1234.5 s", "Pause: 1234,5 s"),
        ("Track {count} $& of Spelling", "Übung {count} $& von Buchstabieren"),
        ("Spelling", "Alphabet"),
        ("0 warnings", "0 Warnungen"),
        ("1 warning", "1 Warnung"),
        ("2 warnings", "2 Warnungen"),
    ]


def test_a_browser_without_scripts_is_told_so_in_every_language(view):
    page = view("preview", java_script_enabled=False)
    assert page.inner_text("noscript p") == "This page needs JavaScript. Diese Seite braucht JavaScript."


def filled_views(page):
    """Bring each view into its fullest state, with a word too long for any line."""
    expect(page.locator("#spoken .transcript")).to_contain_text("MAYDAY")
    page.select_option("#sound [name=voice]", "pico-en")
    page.fill("#message [name=text]", f"Fire at 2575 UTC, {'w' * 80} {'1' * 80}")
    expect(page.locator("#spoken .warnings")).to_contain_text("2575")
    yield "preview"
    page.click("#to-start")
    expect(page.locator("#first-certificates button")).to_have_count(3)
    yield "start"
    go_to(page, "free")
    unfold_choices(page)
    yield "free"
    page.select_option("#plan [name=kind]", "positions")
    page.click("#start-free")
    page.fill("#copy textarea", "1" * 80)
    page.click("#check")
    expect(page.locator("#score")).to_contain_text("%")
    yield "sitting"
    go_to(page, "practice")
    expect(page.locator("#chart rect")).to_have_count(1)
    yield "practice, with no certificate"
    page.click("#home-certificates [data-certificate=src]")
    expect(page.locator("#today")).to_be_visible()
    yield "practice"
    page.click("nav a[href='#course']")
    word = "w" * 80
    call = f"{{procedure: distress, from: {word}, text: Fire, colour: red}}"
    first = f"{{title: {word}, text: {word} at 2575 UTC, task: {word}, questions: [{word}]}}"
    tracks = f"[{first}, {{messages: [{call}, {{pause: 2}}]}}, Fog]"
    choose(page, "a.yaml", f"title: {word}\nstations:\n  {word}: {{name: Tern}}\ntracks: {tracks}")
    page.locator("[data-does=edit]").nth(1).click()
    expect(page.locator("#tracks [aria-invalid=true]")).to_have_count(1)
    page.click("#file-settings summary")
    page.locator("[data-does=unfold]").last.click()
    page.locator("[data-does=remove]").last.click()
    page.click(".add-question")
    yield "course"
    page.click("nav a[href='#alphabet']")
    expect(page.locator("[data-word=Zulu]")).to_be_visible()
    yield "alphabet"


@pytest.mark.parametrize(
    "options",
    [{"viewport": PHONE, "color_scheme": "dark", "locale": "de"}, {"color_scheme": "light"}],
    ids=["narrow-dark-german", "wide-light-english"],
)
def test_every_view_fits_and_passes_the_accessibility_rules(view, options):
    page = view("preview", **options)
    for name in filled_views(page):
        page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
        assert fits_its_width(page), name
        report = Axe().run(page)
        assert report.violations_count == 0, report.generate_report()


def test_on_a_phone_one_button_leads_from_the_form_to_the_spoken_form(view):
    page = view("preview", viewport=PHONE)
    page.select_option("#sound [name=voice]", "pico-en")
    page.select_option("#message [name=procedure]", "silence")
    page.get_by_role("button", name="See and hear it").click()
    playing(page, "#spoken")
    expect(page.locator(".phrase.lit")).to_be_in_viewport()


def test_a_word_of_the_spelling_table_plays(view, client):
    page = view("preview")
    page.select_option("#sound [name=voice]", "pico-en")
    page.get_by_role("link", name="Spelling").click()
    with page.expect_request("**/api/words/Quebec"):
        page.get_by_role("button", name="Quebec keh-BECK").click()
    playing(page, "[data-view=alphabet]")
    words = page.locator("[data-word]").evaluate_all("all => [...new Set(all.map(button => button.dataset.word))]")
    assert words[:26] == [code.word for code in alphabet()]
    files = {client.file(client.start(f"words/{quote(word)}", {"voice": "pico-en"})) for word in words}
    assert len(files) > len(words) - 10  # Too may sound just like Two
    assert all(audible_seconds(mp3) > 0.1 for mp3 in files)


def test_the_tables_word_sounds_as_it_does_in_a_message(client, tmp_path):
    script = compose(Message("*Iraq*"), Settings(voice="pico-en"))
    spelled = replace(script.phrases[-1], words=script.phrases[-1].words[-1:], pause_s=0)
    with Studio() as studio:
        save(record([replace(script, phrases=(spelled,))], studio), tmp_path / "expected.mp3", Tags())
    assert client.file(client.start("words/Quebec", {"voice": "pico-en"})) == (tmp_path / "expected.mp3").read_bytes()
