"""How slow work tells a front end what is going on."""

from sayagain.base.locale import Translatable


class Reporter:
    """This base class ignores every report. A front end overrides what it shows. Any thread may call any method."""

    def notice(self, text: Translatable) -> None:
        """Reports one line that the user should see, such as that a stand-in voice is used."""

    def downloading(self, name: str, done_bytes: int, total_bytes: int) -> None:
        """A voice model is being fetched."""

    def working(self, title: str, done: int, total: int) -> None:
        """`done` of `total` steps are finished. An exception raised here cancels the work."""
