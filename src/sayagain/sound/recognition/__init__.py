"""Transcribes a learner's call, or checks a voice, with the speech recogniser Whisper. No voice is fitted to it."""

from sayagain.sound.recognition.check import VoiceCheck, check_by_listening
from sayagain.sound.recognition.ear import Ear, Heard
from sayagain.sound.recognition.recording import read_recording
from sayagain.sound.recognition.whisper_files import RecogniserState, recogniser_state

__all__ = ["Ear", "Heard", "RecogniserState", "VoiceCheck", "check_by_listening", "read_recording", "recogniser_state"]
