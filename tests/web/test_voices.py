import pytest
from playwright.sync_api import expect
from voice_files import needed
from web_page import downloaded, playing

from sayagain.base.errors import MachineError
from sayagain.base.locale import verbatim
from sayagain.sound.engines import engine_named


@pytest.fixture
def page(view):
    page = view("preview")
    expect(page.locator("#spoken .transcript")).to_contain_text("MAYDAY")
    return page


def test_a_cast_is_offered_in_words_and_speaks(page):
    needed("studio")
    menu = page.locator("#sound [name=voice]")
    expect(menu).to_contain_text("accents · cast with the accents of other languages")
    menu.select_option("studio")
    page.select_option("#message [name=procedure]", label="Free text")
    page.fill("#message [name=text]", "Say again")
    expect(page.locator("#spoken .transcript")).not_to_contain_text("MAYDAY")
    page.locator("#spoken .play").click()
    playing(page, "#spoken")


def test_the_menu_names_a_download_until_it_is_done_and_a_german_message_fetches_no_english_voice(view, monkeypatch):
    needed("en_US-john-medium")
    piper, fetched = type(engine_named("piper")), []
    real = piper.download

    def download(self, voice, reporter):
        if voice.language == "de":
            raise MachineError(verbatim("There is no network."))
        fetched.append(voice.name)
        reporter.downloading(voice.name, 0, 1)
        real(self, voice, reporter)

    monkeypatch.setattr(piper, "is_ready", lambda _, voice: voice.name in fetched)
    monkeypatch.setattr(piper, "download", download)
    page = view("preview")
    entry = page.locator("#sound option[value=en_US-john-medium]")
    expect(entry).to_contain_text("downloads 64 MB")
    page.select_option("#sound [name=voice]", "en_US-john-medium")
    page.select_option("#message [name=procedure]", label="Free text")
    page.fill("#message [name=text]", "Wir sind auf Grund gelaufen")
    expect(page.locator("#spoken .warnings")).to_contain_text("does not speak German")
    downloaded(page, page.locator("#download-mp3"))
    assert fetched == []
    page.fill("#message [name=text]", "Say again")
    downloaded(page, page.locator("#download-mp3"))
    expect(entry).not_to_contain_text("downloads")


def test_the_chosen_voice_is_checked(page):
    pytest.importorskip("ctranslate2", reason="the extra `listen` is not installed")
    needed("pico-en")
    page.locator("#sound").get_by_text("More settings").click()
    button = page.get_by_role("button", name="Check the chosen voice")
    expect(button).to_be_disabled()
    page.select_option("#sound [name=voice]", "pico-en")
    button.click()
    expect(page.locator("#voice-check [role=status]")).to_contain_text("of 72 figures and letters", timeout=600_000)


@pytest.mark.parametrize("voice", ["", "nobody", "mine.bin", "../mine.toml"])
def test_only_a_voices_name_is_checked(client, voice):
    assert list(client.ask("/api/voice-checks", {"voice": voice}).faults) == ["voice"]
