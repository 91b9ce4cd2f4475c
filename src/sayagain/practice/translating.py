"""Exercises in the other language: texts to translate, and single terms."""

from sayagain.practice import texts
from sayagain.practice.author import Author, TypedPart


def text(author: Author) -> list[TypedPart]:
    return texts.dictation(author)


def term(author: Author) -> list[TypedPart]:
    return texts.dictation(author)
