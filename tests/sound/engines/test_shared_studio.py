"""Several pieces of work in one studio, as under `sayagain serve`, while a download fails or stalls."""

import threading
from concurrent.futures import CancelledError, ThreadPoolExecutor

import pytest
from huggingface_hub import constants
from own_hub import JOHN

from sayagain.base.errors import MachineError
from sayagain.base.reporter import Reporter
from sayagain.lessons import parse_lesson
from sayagain.output.course import render_course
from sayagain.sound.engines import find_voice
from sayagain.sound.engines.piper.files import fetch
from sayagain.sound.synthesis import Studio

pytestmark = pytest.mark.slow

PATIENCE_S = 60


class Work(Reporter):
    def __init__(self, reason=None):
        self.notices, self.reason, self.is_waiting = [], reason, threading.Event()

    def notice(self, text):
        self.notices.append(text)

    def downloading(self, name, done_bytes, total_bytes):
        if done_bytes:
            self.is_waiting.set()
            if self.reason:
                raise self.reason


@pytest.fixture
def course(hub, tmp_path, monkeypatch):
    """Renders one word in the default voice, which only the test's hub has."""
    for name, value in hub.env.items():
        monkeypatch.setenv(name, value)
    # The client has read its environment already.
    template = constants.HUGGINGFACE_CO_URL_TEMPLATE.replace(constants.ENDPOINT, hub.env["HF_ENDPOINT"])
    monkeypatch.setattr(constants, "HUGGINGFACE_CO_URL_TEMPLATE", template)
    monkeypatch.setattr(constants, "ENDPOINT", hub.env["HF_ENDPOINT"])
    monkeypatch.setattr(constants, "HF_HUB_OFFLINE", False)
    monkeypatch.setattr(constants, "HF_HUB_DISABLE_IMPLICIT_TOKEN", True)
    lesson = parse_lesson(b"Fog.\n\nRain.", "in.txt", folder=None)
    with Studio() as studio:
        yield lambda work, folder="out": render_course(lesson, tmp_path / folder, studio, work)


def test_each_course_tries_a_failed_download_once_more_and_is_told(hub, course, needs):
    needs("pico-en")
    hub.status = 403
    for work in (Work(), Work()):
        hub.asked.clear()
        course(work)
        assert [notice.endswith("The voice pico-en stands in.") for notice in work.notices] == [True]
        assert len([path for path in hub.asked if JOHN in path]) == 1
    hub.status, work = 200, Work()
    assert (len(course(work).recorded), work.notices) == (2, [])


@pytest.mark.parametrize("reason", [CancelledError(), MachineError("Stop.")], ids=["cancelled", "a failure's class"])
def test_a_stalled_download_is_stopped_and_is_no_failure(hub, course, clip_folder, reason):
    hub.flowing.clear()
    with pytest.raises(type(reason)) as caught:
        course(work := Work(reason))
    assert (caught.value, work.notices) == (reason, [])
    assert not clip_folder.with_name("failed-downloads").exists()
    hub.flowing.set()
    assert hub.hung_up.wait(PATIENCE_S)


@pytest.mark.parametrize("stopped", ["the downloading one", "the waiting one"])
@pytest.mark.parametrize("is_damaged", [False, True], ids=["missing", "damaged"])
def test_of_two_that_need_a_voice_only_the_cancelled_one_stops(hub, course, stopped, is_damaged):
    if is_damaged:
        (config,) = fetch(find_voice(JOHN), Reporter()).parent.glob("*.json")
        config.write_bytes(bytes(config.stat().st_size))
    hub.flowing.clear()
    works = {"the downloading one": Work(), "the waiting one": Work()}
    with ThreadPoolExecutor() as pool:
        try:
            renders = {}
            for name, work in works.items():
                renders[name] = pool.submit(course, work, name)
                assert work.is_waiting.wait(PATIENCE_S)
            works[stopped].reason = reason = InterruptedError()
            assert renders.pop(stopped).exception(PATIENCE_S) is reason
        finally:
            hub.flowing.set()
        ((name, other),) = renders.items()
        assert len(other.result().recorded) == 2
    assert not [notice for notice in works[name].notices if "stands in" in notice]
