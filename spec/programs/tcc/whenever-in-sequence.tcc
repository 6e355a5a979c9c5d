input a, b.
whenever a do whenever b do done.
% input: b | a | . | b | b
% expect: b | a | . | b done => terminated
