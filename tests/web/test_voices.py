import pytest
from playwright.sync_api import expect
from voice_files import needed
from web_page import downloaded, playing

from sayagain.base.errors import MachineError
from sayagain.base.locale import READER_LANGUAGES, verbatim
from sayagain.sound.engines import Voice, engine_named, find_voice, voice_titles


@pytest.fixture
def page(view):
    page = view("preview")
    expect(page.locator("#spoken .transcript")).to_contain_text("MAYDAY")
    return page


def test_a_cast_is_offered_in_words_and_speaks(page):
    needed("studio")
    menu = page.locator("#sound [name=voice]")
    expect(menu).to_contain_text("Several voices with foreign accents")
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


@pytest.mark.parametrize("reader", READER_LANGUAGES)
def test_each_voice_has_a_plain_title_of_its_own(client, reader):
    titles = [voice["titles"][reader] for voice in client.ask("/api/voices").json["voices"]]
    assert len(set(titles)) == len(titles) > 15
    assert [title for title in titles if "_" in title or not title[0].isupper()] == []


def test_a_second_voice_of_a_kind_gets_its_name(client, command):
    titles = {voice["name"]: voice["titles"] for voice in client.ask("/api/voices").json["voices"]}
    assert titles["kokoro:bm_fable"] == {"en": "British man", "de": "Mann, britisch"}
    assert titles["kokoro:bm_george"] == {"en": "British man (George)", "de": "Mann, britisch (George)"}
    assert "kokoro:bm_george British man (George)" in " ".join(command("voices").stdout.split())


def test_a_voice_without_a_description_is_called_by_its_name(tmp_path):
    file = tmp_path / "skipper.toml"
    file.write_text('format = 1\nengine = "kokoro"\nlanguage = "en"\nmodel = "bm_george"\n', encoding="utf-8")
    names = (str(file), "de_DE-kerstin-low", "de_DE-kerstin-high", "kokoro:af_sky", "system:Anna")
    assert voice_titles(map(find_voice, names)) == ["Skipper", "Kerstin", "Kerstin 2", "Sky", "System voice: Anna"]


def test_titles_that_agree_in_one_language_only_are_told_apart():
    voices = [Voice(name, "pico", "en", description=said) for name, said in (("a", "German"), ("b", "Deutsch"))]
    assert [title.translated("de") for title in voice_titles(voices)] == ["Deutsch", "Deutsch (B)"]
