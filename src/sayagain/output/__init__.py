"""The folders that go out: courses, sets of exercises and mock exams."""
