"""The job `metrics`. `comparison` is the entry; the other files each give one kind of score."""
