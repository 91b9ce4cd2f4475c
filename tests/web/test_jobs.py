import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from web_client import BRISK, audible_seconds, course_of

from sayagain.sound.audio import Tags, record, save
from sayagain.sound.synthesis import Studio
from sayagain.text.compose import compose
from sayagain.text.message import Message
from sayagain.text.settings import Settings
from sayagain.web import jobs
from sayagain.web.jobs import READING, RENDERING, Jobs, Outcome

# No two phrases are alike, so the cache cannot shorten it.
LONG_COURSE = course_of(*(f"The ferry is {n} years old and the tug is {n + 1} years old." for n in range(2, 900)))


@pytest.mark.slow
def test_twenty_requests_at_once_each_get_their_own_audio(client, tmp_path):
    texts = [f"Wreck in position 54-{10 + n}.5 N 011-{50 - n}.2 E" for n in range(20)]
    grades = ["off", "good"] * 10
    together = threading.Barrier(len(texts))

    def fetch(text, radio):
        together.wait()
        return client.file(client.start("recordings", {"text": text, "radio": radio, **BRISK}))

    with ThreadPoolExecutor(len(texts)) as pool:
        served = list(pool.map(fetch, texts, grades))
    assert len(set(served)) == len(texts)
    with Studio() as studio:
        for text, radio, mp3 in zip(texts, grades, served, strict=True):
            script = compose(Message(text), Settings(radio=radio, **BRISK))
            save(record([script], studio), tmp_path / "expected.mp3", Tags(transcript=script.written))
            assert mp3 == (tmp_path / "expected.mp3").read_bytes()
            assert audible_seconds(mp3) > 3


def test_a_long_render_holds_up_neither_a_preview_nor_a_recording(client):
    render = client.start("editor/courses", LONG_COURSE)
    while not client.status(render)["progress"].get("done"):
        pass
    assert client.ask("/api/preview", {"text": "Fog"}).status == 200
    assert audible_seconds(client.file(client.start("recordings", {"text": "Dense fog ahead", **BRISK}))) > 0.5
    assert "result" in client.open_file(b"Fog")
    progress = client.status(render)["progress"]
    assert progress["done"] < progress["total"]


def test_the_queue_has_a_bound_and_moves_on_after_a_cancel(client):
    first = client.start("editor/courses", LONG_COURSE)
    waiting = [client.start("editor/courses", course_of("Fog")) for _ in range(RENDERING.unfinished - 1)]
    refused = client.ask("/api/editor/courses", course_of("Fog"))
    assert (refused.status, "Try again" in refused.faults[""]) == (503, True)
    assert client.status(waiting[-1])["progress"] == {"step": "waiting"}
    client.discard(first)
    assert all("result" in client.finish(job) for job in waiting)
    assert client.ask(f"/api/jobs/{first}").status == 404


def leave_a_file(job):
    job.folder.mkdir()
    (job.folder / "file").touch()
    return Outcome({})


def finished(queue, work):
    job = queue.find(queue.submit(READING, work)["id"])
    job.future.exception()
    return job


@pytest.fixture
def queue(tmp_path):
    with Jobs(tmp_path) as queue:
        yield queue


def test_a_jobs_files_go_when_it_is_given_up(queue):
    job = finished(queue, leave_a_file)
    assert job.folder.exists()
    queue.discard(job.id)
    assert not job.folder.exists()


def test_files_that_nobody_gave_up_go_by_number_and_by_age(queue, tmp_path, monkeypatch):
    made = [finished(queue, leave_a_file) for _ in range(READING.finished + 3)]
    assert [job.folder.exists() for job in made] == [False] * 2 + [True] * (READING.finished + 1)
    monkeypatch.setattr(jobs, "KEPT_S", 0)
    last = finished(queue, leave_a_file)
    assert list(tmp_path.iterdir()) == [last.folder]


def test_an_unforeseen_failure_reaches_the_page(queue):
    assert "ZeroDivisionError" in finished(queue, lambda _: 1 / 0).status(0)["faults"][0]["problem"]["en"]


def test_proofreading_tells_how_far_it_is(client):
    check = client.start("editor/proofs", LONG_COURSE | {"tracks": list(range(898))})
    while not (progress := client.status(check)["progress"]).get("total"):
        pass
    assert 0 < progress["done"] <= progress["total"] == 898
    assert progress["titles"].keys() == {"en", "de"}
