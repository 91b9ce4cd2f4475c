"""What the user did in the editor outlives a later mark on the sheet."""

from hypothesis import given
from hypothesis import strategies as st

from sayagain.lessons.remarking import EditedTrack, Followed, followed


def track(text, **more):
    return {"messages": [{"text": text}], **more}


OLD = {1: track("Fire"), 3: track("Leak"), 5: track("Fog")}


def unedited(*lines):
    return [EditedTrack((line,), OLD[line]) for line in lines]


def test_moved_removed_and_foreign_tracks_stay_so():
    edited = [*unedited(5), EditedTrack((), {}), *unedited(1)]
    tracks, undoes = followed(edited, OLD, OLD | {2: track("Smoke"), 3: track("Leak", title="B")})
    assert ([(each.was, each.data) for each in tracks], undoes) == (
        [(0, None), (1, None), (2, None), (None, track("Smoke"))],
        False,
    )


def test_an_edit_and_a_mark_of_different_keys_both_hold():
    asked = [{"question": "Wo?"}]
    tracks, undoes = followed(
        [EditedTrack((1,), track("Fire!", task=""))], OLD, OLD | {1: track("Fire", questions=asked)}
    )
    assert (tracks, undoes) == ([Followed(0, 1, track("Fire!", questions=asked))], False)


def test_it_is_told_when_a_mark_undoes_an_edit():
    typed, joined = [EditedTrack((1,), track("Fire!"))], [EditedTrack((1, 3), track("Fire Leak"))]
    changed = OLD | {1: track("Fire Smoke")}
    assert followed(typed, OLD, changed) == ([Followed(0, 1, changed[1])], True)
    assert followed(typed, OLD, {3: OLD[3], 5: OLD[5]}) == ([], True)
    assert followed(joined, OLD, changed) == ([Followed(None, 1, changed[1]), Followed(None, 3, OLD[3])], True)


SHEET = st.dictionaries(st.integers(0, 6), st.builds(track, st.sampled_from("ab"), title=st.sampled_from("AB")))


@given(SHEET, SHEET)
def test_an_unedited_course_becomes_what_the_sheet_gives(old, new):
    edited = [EditedTrack((line,), old[line]) for line in sorted(old)]
    tracks, undoes = followed(edited, old, new)
    assert ([each.data or edited[each.was].data for each in tracks], undoes) == ([new[at] for at in sorted(new)], False)
