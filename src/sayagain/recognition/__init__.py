"""A speech recogniser copies a learner's call, or what a voice says. No voice is ever fitted to it."""

from sayagain.recognition.check import VoiceCheck, check_by_listening
from sayagain.recognition.ear import Ear, Heard
from sayagain.recognition.recording import read_recording
from sayagain.recognition.whisper_files import RecogniserState, recogniser_state

__all__ = ["Ear", "Heard", "RecogniserState", "VoiceCheck", "check_by_listening", "read_recording", "recogniser_state"]
