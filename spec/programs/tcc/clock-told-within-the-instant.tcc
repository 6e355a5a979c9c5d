time always a on c || now b then c || b || next next c.
% instants: 4
% expect: a b c | . | a c | . => limit
