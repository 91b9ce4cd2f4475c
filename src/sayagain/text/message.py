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
    """The vessel's type as it is written: `Yacht`, `M/V`, `GMS`."""
    name: str = ""
    call_sign: str = ""
    """The call sign, in capitals and digits with no space."""
    mmsi: str = ""
    """The nine digits of the MMSI."""
    ashore: bool = False
    """Its MMSI or its name shows it to be a coast station, lock, port or traffic centre."""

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
    """It is `over`, `out` or `none`, or empty for the procedure's own closing."""
    narrator: bool = False
    """The teacher in the room says it, with a voice of their own and no radio. Nothing is spelled or repeated."""
    asks_to_read: bool = False
    """The narrator tells the learner to read the next message aloud."""
    translation: str = ""
    """The translation for the answer key. It is spoken only in the answer of a track for the car."""
