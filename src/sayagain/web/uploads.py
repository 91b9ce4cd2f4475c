"""What a lesson that comes from a browser may refer to."""

from sayagain.lessons.layers import Surroundings
from sayagain.sound import check_voice

UPLOADED = Surroundings(folder=None, check_voice=check_voice)
