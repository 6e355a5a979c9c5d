input halt.
beat :: pulse || next beat.
do beat watching halt || always other.
% input: . | halt | .
% expect: other pulse | halt other pulse | other => input-ended
