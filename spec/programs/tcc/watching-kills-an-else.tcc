input halt, x.
do now x else late watching halt || next skip.
% input: halt | .
% expect: halt | . => terminated
