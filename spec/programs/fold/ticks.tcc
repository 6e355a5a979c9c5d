input X, go.
A <~ !X || B <~ tick(go).
% input: X = 1 | go | X = 1, go | .
% expect: X=1 | A=true B=false go | A=false B=true X=1 go | A=true B=true => input-ended
