"""What the tests of the server's page share."""

from playwright.sync_api import expect

HOSTILE = "<img src=x onerror=alert(1)><b>Fog</b> {{ 7*7 }}"


def holds_no_typed_markup(page):
    return (
        page.locator("img").count() == 0 and page.locator("b", has_text="Fog").filter(has_not_text="<b>").count() == 0
    )


def audio_in(page, within):
    """A card's own. Those of the learner's call follow it."""
    return page.locator(f"{within} audio").first


def playing(page, within):
    """Wait until Chromium has decoded the recording and is playing it, and give its <audio>."""
    audio = audio_in(page, within)
    until(audio, "!audio.paused && audio.currentTime > 0 && audio.webkitAudioDecodedByteCount > 0")
    return audio


def until(audio, condition):
    """Playwright's own wait_for_function needs eval, which the page's security policy forbids."""
    audio.evaluate(f"""audio => new Promise((resolve, reject) => {{
        setInterval(() => ({condition}) && resolve(), 10);
        setTimeout(() => reject(new Error({condition!r})), 90000);
    }})""")


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return download.value.suggested_filename, download.value.path().read_bytes()


def choose(page, name, content):
    content = content.encode() if isinstance(content, str) else content
    page.set_input_files("#file", {"name": name, "mimeType": "application/octet-stream", "buffer": content})


def drop(page, files):
    """`files` is {name: content}, all dropped at once."""
    transfer = page.evaluate_handle(
        """files => {
            const transfer = new DataTransfer();
            for (const [name, bytes] of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
            return transfer;
        }""",
        [[name, list(content)] for name, content in files.items()],
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": transfer})


def course_view(view, **options):
    """With a voice that needs no download."""
    page = view("course", **options)
    page.click("#sound-and-extras summary")
    page.select_option("#course-settings [name=voice]", "pico-en")
    return page


def go_to(page, view):
    """By its address, since not every view has a tab."""
    page.evaluate("view => { location.hash = view }", view)
    expect(page.locator(f"[data-view={view}]")).to_be_visible()


def unfold_choices(page):
    """Opens "More" in free practice, with a voice that needs no download."""
    if page.get_attribute("#plan-more", "open") is None:
        page.click("#plan-more > summary")
    page.select_option("#plan [name=voice]", "pico-en")
    return page


def track(page, number):
    return page.locator("#tracks > li").nth(number - 1)


def shows_tracks(page, texts):
    """Wait until each track's written form, as the server has read it, is that text."""
    tracks = page.locator("#tracks > li")
    expect(tracks).to_have_count(len(texts))
    for nth, text in enumerate(texts):
        written = tracks.nth(nth).locator(".row .written")
        expect(written.first).to_be_visible()
        expect(written.last).to_contain_text(text.split()[-1])
        assert " ".join(written.all_inner_texts()).split() == text.split()


def choose_at(page, within, written, choice):
    """Opens the menu of a place in the written text, and takes one of its choices."""
    within.locator(".word").get_by_text(written, exact=True).first.click()
    page.locator("#question").get_by_role("button", name=choice, exact=True).click()
