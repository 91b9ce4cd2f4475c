"""What the tests on a pseudo-terminal share."""

import pexpect


def interrupt(child, awaited):
    """Presses Ctrl-C until `awaited` shows. Python overlooks a signal between a prompt and the start of its reading."""
    child.expect(pexpect.TIMEOUT, timeout=0.2)
    for _ in range(20):
        child.sendintr()
        if child.expect([pexpect.TIMEOUT, awaited], timeout=5):
            return
    raise AssertionError(f"{awaited} never came")
