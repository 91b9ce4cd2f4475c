"""Words what the stations around a distress say, with distances, speeds and times that fit each other."""

from collections.abc import Sequence

from sayagain.text.languages import INTERNATIONAL
from sayagain.training.exercises.author import Author, TypedPart
from sayagain.training.exercises.fleet import Vessel
from sayagain.training.exercises.scene import Scene
from sayagain.training.exercises.wording import Wording

TAKEN_ON_BOARD = ("rescued", "alle_geborgen")
"""The phrases by which a helper reports that it has the whole crew."""

_USUAL_SPEED = (12, 12, 1)  # inland, in km/h
_USUAL_ROOM = 12

Station = str | Wording


def incident_fields(scene: Scene) -> dict[str, Wording]:
    """Returns the fields of a message that tell of the scene's incident."""
    return {"text": scene.say("text"), "assistance": scene.say("assistance"), "details": scene.say("details")}


class Rescue:
    """The scene's vessel is in distress, and a helper, which is `helpers` or from one of them, can reach it."""

    def __init__(self, author: Author, scene: Scene, helpers: Sequence[str] | Vessel = ()) -> None:
        self.author, self.scene = author, scene
        self.casualty, self.coast = scene.vessel.station, scene.coast_station
        helper = scene.introduce("helper", helpers or self.able_to_help())
        self.helper = helper.station
        self.arrival_min = self._set_out(helper)
        if float(scene.value("persons")[INTERNATIONAL]) > helper.kind.numbers.get("room", (_USUAL_ROOM,))[0]:
            scene.values |= dict.fromkeys(TAKEN_ON_BOARD, scene.value("taken_off"))
            scene.values["we_are_leaving"] = scene.value("we_evacuate")

    def able_to_help(self) -> Sequence[str]:
        """Returns the kinds of vessel that may come to help. A yacht is of no use to a freighter."""
        groups = self.scene.vessel.kind.groups
        ships = ["cargo", "pusher"] if self.scene.inland else ["cargo", "tug", *["fishing"] * ("small" in groups)]
        return self.author.mostly_pleasure([*ships, "pleasure"]) if "pleasure" in groups else ships

    def mayday(self) -> list[TypedPart]:
        time = "" if self.scene.inland else self.scene.time_field()
        position = self.scene.value("position")
        return self.author.call("distress", self.casualty, position=position, time=time, **incident_fields(self.scene))

    def ack(self, sender: Station, procedure: str = "distress-ack") -> list[TypedPart]:
        return self.author.call(procedure, sender, casualty=self.casualty)

    def relay(self, sender: Station, to: Station = "", procedure: str = "distress-relay") -> list[TypedPart]:
        scene = self.scene
        heard: dict[str, Station] = {
            "casualty": self.casualty,
            "position": scene.value("position"),
            "time": scene.time_field(),
        }
        return self.author.call(procedure, sender, to=to, **heard, **incident_fields(scene))

    def tell(self, sender: Station, to: Station, phrase: str) -> list[TypedPart]:
        return self.author.call("distress-traffic", sender, to=to, text=self.scene.say(phrase))

    def end(self, sender: Station) -> list[TypedPart]:
        minutes = self.arrival_min + self.scene.dice.randint(15, 45)
        self.scene.values["reported"] = self.scene.clock(minutes)
        return self.author.call("distress-end", sender, casualty=self.casualty, time=self.scene.time_field(minutes))

    def _set_out(self, helper: Vessel) -> int:
        """Gives the scene the helper's distance, speed and arrival, and returns the minutes until then."""
        scene = self.scene
        speed = scene.number(helper.kind.numbers.get("speed", _USUAL_SPEED))
        per_hour = max(1.0, float(speed[INTERNATIONAL]))
        # Whoever is more than half an hour away leaves the rescue to others.
        distance = scene.dice.randint(1, max(1, min(3 if scene.inland else 7, int(per_hour / 2))))
        minutes = scene.dice.randint(2, 4) + round(60 * distance / per_hour)
        minutes += -(scene.now.minute + minutes) % 5  # nobody promises to arrive at 10:28
        scene.values |= {"distance": Wording.same(distance), "speed": speed, "arrival": scene.clock(minutes)}
        return minutes
