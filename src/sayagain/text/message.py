"""A message as the user gave it: who calls whom, by which procedure, about what."""

from dataclasses import dataclass

FIELD_NAMES = (
    *("text", "procedure", "from", "to", "casualty", "position", "time", "channel"),
    *("assistance", "details", "dsc", "calls", "closing"),
)


@dataclass(frozen=True)
class Station:
    """A ship or a land station. Any part may be empty, but not all of them."""

    type: str = ""
    """As written: `Yacht`, `M/V`, `GMS`."""
    name: str = ""
    call_sign: str = ""
    """Capitals and digits with no space."""
    mmsi: str = ""
    """Nine digits."""
    ashore: bool = False
    """A coast station, lock, port or traffic centre, by its MMSI or its name."""

    def __str__(self) -> str:
        return "/".join(filter(None, (f"{self.type} {self.name}".strip(), self.call_sign, self.mmsi)))


@dataclass(frozen=True)
class Message:
    text: str = ""
    procedure: str = ""
    sender: Station | None = None
    """The field `from`. Without a procedure it is not spoken, and only decides the voice."""
    to: Station | None = None
    casualty: Station | None = None
    position: str = ""
    time: str = ""
    channel: str = ""
    assistance: str = ""
    details: str = ""
    dsc: bool = True
    calls: int | None = None
    closing: str = ""
    """`over`, `out`, `none`, or empty for the procedure's own."""
    narrator: bool = False
    """Said by the teacher in the room: a voice of its own, no radio, and nothing spelled or repeated."""
    translation: str = ""
    """For the answer key. It is spoken only in the answer of a track for the car."""
