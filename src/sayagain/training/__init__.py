"""What a learner is asked, and how the answer is marked and remembered. It needs no sound, so it runs in a browser."""
