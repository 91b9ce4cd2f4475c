"""The mock exam in the terminal, and as a folder for instructors."""

from pathlib import Path

from sayagain.choices import Choices


def is_exam(kind: str | None) -> bool:
    return bool(Choices("kind", ("exam",)).meant(kind or ""))


def sit(
    file: Path | None, level: int | None, stock: list[Path] | None, output: Path | None, settings: dict[str, str]
) -> None:
    raise NotImplementedError
