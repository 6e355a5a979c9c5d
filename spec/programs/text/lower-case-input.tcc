% With a domain a lower-case input is a variable, and with none it is a token.
input level in 0..3, go.
always now go and level > 1 then high.
% input: level = 2, go | level = 1, go | level = 3
% expect: level=2 go high | level=1 go | level=3 => input-ended
