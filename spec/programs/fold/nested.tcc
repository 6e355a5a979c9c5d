input go.
output go, Record.
Record <~ maximum([start .. now], count(]-2 ref .. now], tick(go))).
% input: go | . | go | go | . | .
% expect: go | Record=1 | Record=1 go | Record=1 go | Record=2 | Record=2 => input-ended
