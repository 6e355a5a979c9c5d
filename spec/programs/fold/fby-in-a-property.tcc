up(N) :: X = N || next up((N + 1) mod 3).
up(0).
property steps: always X = ((2 fby X) + 1) mod 3.
property stays: always X = (0 fby X).
% verdicts: holds fails
