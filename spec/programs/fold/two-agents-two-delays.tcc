A <~ ref || B <~ A.
% instants: 4
% expect: . | A=0 | A=1 B=0 | A=2 B=1 => limit
