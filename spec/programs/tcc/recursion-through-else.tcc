input go.
wait :: now go then gone || now go else wait.
wait.
% input: . | . | go | go
% expect: . | . | go gone => terminated
