% In instant 0 there is no earlier instant. A mean, a minimum and a maximum then have no value.
A <~ r(always([start .. now[, false), eventually([start .. now[, true), count([start .. now[, true),
       sum([start .. now[, 5), duration([start .. now[), list([start .. now[, 5))
|| B <~ mean([start .. now[, 5) || C <~ minimum([start .. now[, 5) || D <~ maximum([start .. now[, 5).
% instants: 3
% expect: . | A=r(true,false,0,0,0,[]) | A=r(false,true,1,5,1,[5]) B=5 C=5 D=5 => limit
