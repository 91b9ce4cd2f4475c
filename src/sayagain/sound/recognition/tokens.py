"""Whisper's byte-pair tokens."""

import json
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path


class WhisperTokens:
    def __init__(self, folder: Path) -> None:
        printable = [*range(33, 127), *range(161, 173), *range(174, 256)]
        others = [byte for byte in range(256) if byte not in printable]
        byte_of = {chr(byte): byte for byte in printable} | {chr(256 + i): byte for i, byte in enumerate(others)}
        names = json.loads((folder / "vocabulary.json").read_bytes())
        self._tokens = [bytes(byte_of[c] for c in name) for name in names]
        self._ids = {token: index for index, token in enumerate(self._tokens)}
        self.count = len(self._tokens)

    def spelling(self, token: int) -> bytes:
        """Returns a token's bytes. A letter such as "ü" may be spread over two tokens."""
        return self._tokens[token]

    def special(self, name: str) -> int:
        return self._ids[f"<|{name}|>".encode()]

    def encode(self, text: str) -> list[int]:
        ids = []
        for word in text.split():
            parts = [bytes([byte]) for byte in f" {word}".encode()]
            while merges := [(self._ids[a + b], i) for i, (a, b) in enumerate(pairwise(parts)) if a + b in self._ids]:
                token, index = min(merges)
                parts[index : index + 2] = [self._tokens[token]]
            ids += [self._ids[part] for part in parts]
        return ids

    def decode(self, ids: Iterable[int]) -> str:
        return b"".join(self._tokens[index] for index in ids).decode(errors="replace")
