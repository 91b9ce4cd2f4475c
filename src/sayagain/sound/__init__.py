"""A script becomes a recording, and a learner's recording becomes words."""


def check_voice(name: str) -> None:
    """Raises `InputError` for a name that is no voice or cast. The engines are imported only if there is a name."""
    if name:
        from sayagain.sound.engines import voices_in

        voices_in(name)
