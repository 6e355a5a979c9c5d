now c then d || now b then c || now a then b || a.
% expect: a b c d => terminated
