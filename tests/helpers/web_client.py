"""Talks to a test's own server as the page does, and decodes what it gives."""

import io
import json
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPMessage
from urllib.parse import urlencode, urlsplit

import numpy as np
import soundfile

BRISK = {"voice": "pico-en", "style": "on-air"}


@dataclass
class Answer:
    status: int
    headers: HTTPMessage
    content: bytes

    @property
    def json(self):
        return json.loads(self.content)

    @property
    def faults(self):
        return {fault["field"]: fault["problem"]["en"] for fault in self.json["faults"]}


class Client:
    def __init__(self, url):
        self.host, self.port = urlsplit(url).hostname, urlsplit(url).port
        self._jobs = []

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for job in self._jobs:
            self.discard(job)

    def ask(self, path, body=None, *, method=None, headers=None):
        """With a body it is a POST: bytes as they are, anything else as JSON."""
        headers = dict(headers or {})
        if body is not None and not isinstance(body, bytes):
            body, headers["Content-Type"] = json.dumps(body).encode(), "application/json"
        connection = HTTPConnection(self.host, self.port, timeout=120)
        try:
            connection.request(method or ("GET" if body is None else "POST"), path, body, headers)
            response = connection.getresponse()
            return Answer(response.status, response.headers, response.read())
        finally:
            connection.close()

    def start(self, path, body, **query):
        answer = self.ask(f"/api/{path}?{urlencode(query)}", body)
        assert answer.status == 200, answer.content
        self._jobs.append(answer.json["id"])
        return answer.json["id"]

    def open_file(self, content, name="Text"):
        """Has the course view's file read, and returns the job's last status."""
        return self.finish(self.start("editor/files", content, name=name))

    def status(self, job):
        return self.ask(f"/api/jobs/{job}").json

    def finish(self, job):
        while "progress" in (status := self.status(job)):
            pass  # the server holds each answer back for a moment
        return status

    def file(self, job):
        assert "faults" not in self.finish(job)
        return self.ask(f"/api/jobs/{job}/file").content

    def discard(self, job):
        self.ask(f"/api/jobs/{job}", method="DELETE")


def course_of(*texts):
    """Returns what the course view sends for a course with one track for each text."""
    return {"lesson": {"tracks": list(texts)}, "settings": BRISK}


def audible_seconds(mp3):
    """How long the decoded file is louder than silence."""
    samples, rate_hz = soundfile.read(io.BytesIO(mp3))
    tenths = samples[: len(samples) // (rate_hz // 10) * (rate_hz // 10)].reshape(-1, rate_hz // 10)
    return np.count_nonzero(tenths.std(axis=1) > 0.01) / 10
