import pytest
from playwright.sync_api import expect
from web_client import Client

from sayagain.base.reporter import Reporter
from sayagain.training.sitting import fresh
from sayagain.web import serving

expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def server():
    with serving("127.0.0.1", 0, Reporter()) as server:
        yield server


@pytest.fixture
def client(server):
    """Gives up its jobs at the end, as the page does when it is closed."""
    with Client(server.url) as client:
        yield client


@pytest.fixture
def view(visit, server):
    """Open one of the page's views."""
    return lambda name, **options: visit(f"{server.url}#{name}", **options)


@pytest.fixture
def dealt(monkeypatch):
    """The exercises that the server makes, which the page does not give away, each with its plan."""
    dealt, exercises = [], fresh.exercises

    def noted(plan, weak):
        row = exercises(plan, weak)
        return (dealt.append((plan, exercise)) or exercise for exercise in row)

    monkeypatch.setattr(fresh, "exercises", noted)
    return dealt
