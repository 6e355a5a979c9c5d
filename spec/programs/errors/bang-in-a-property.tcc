always a.
property p: always !a. % error at `!`: not or tick
