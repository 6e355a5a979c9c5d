Y <~ X || now b then X = 1 || now a then b || a.
% instants: 2
% expect: X=1 a b | Y=1 => limit
