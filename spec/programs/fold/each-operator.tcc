input X.
output R.
R <~ r(fold(+, 10, [start .. now], X), fold(*, 1, [start .. now], X),
       fold(min, 9, [start .. now], X), fold(max, 0, [start .. now], X),
       fold(and, true, [start .. now], X > 2), fold(or, false, [start .. now], X > 3),
       fold(xor, false, [start .. now], X > 2)).
% input: X = 3 | X = 4 | X = 2 | .
% expect: . | R=r(13,3,3,3,true,false,true) | R=r(17,12,3,4,true,true,false) | R=r(19,24,2,4,false,true,false) => input-ended
