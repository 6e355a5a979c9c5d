input inner, outer.
do always a || do always b watching inner watching outer.
% input: . | inner | . | outer | .
% expect: a b | a b inner | a | a outer => terminated
