"""Transcribes a learner's call, or checks a voice, with the speech recogniser Whisper. No voice is fitted to it."""

from sayagain.sound.recognition.recogniser import Heard, Recogniser
from sayagain.sound.recognition.recording import read_recording
from sayagain.sound.recognition.voice_check import VoiceCheck, check_by_listening
from sayagain.sound.recognition.whisper_files import RecogniserState, recogniser_state

__all__ = [
    "Heard",
    "Recogniser",
    "RecogniserState",
    "VoiceCheck",
    "check_by_listening",
    "read_recording",
    "recogniser_state",
]
