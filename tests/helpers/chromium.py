"""Fixtures for tests in a real browser: the Chromium on PATH, driven by Playwright."""

import shutil

import pytest

OFF_THE_NETWORK = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]
PHONE = {"width": 360, "height": 740}


@pytest.fixture(scope="module")
def browser_flags():
    return []


@pytest.fixture(scope="module")
def browser(browser_flags):
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("there is no chromium on PATH")
    from playwright.sync_api import sync_playwright  # the tests under Wine run without it

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=program, args=[*OFF_THE_NETWORK, "--mute-audio", *browser_flags]
        )
        yield browser
        browser.close()


@pytest.fixture
def visit(browser):
    """Open a page. The test fails if it throws, breaks its content security policy or loads from elsewhere."""
    contexts, troubles = [], []

    def open_page(url, **options):
        home = url.rpartition("/")[0]

        def note_request(request):
            if not request.url.startswith((home, "data:", "blob:")):
                troubles.append(request.url)

        contexts.append(browser.new_context(**{"locale": "en-GB"} | options))
        page = contexts[-1].new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: troubles.append(str(error)))
        page.on("console", lambda message: "Content Security" in message.text and troubles.append(message.text))
        page.on("request", note_request)
        page.goto(url)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert troubles == []


def fits_its_width(page):
    return page.evaluate("document.documentElement.scrollWidth <= document.documentElement.clientWidth")
