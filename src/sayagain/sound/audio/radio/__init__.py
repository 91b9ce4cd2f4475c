"""What happens to a voice between the speaker's mouth and the listener's loudspeaker."""

from sayagain.sound.audio.radio.transmission import KEYING_SAMPLES, is_transmitted, transmit

__all__ = ["KEYING_SAMPLES", "is_transmitted", "transmit"]
