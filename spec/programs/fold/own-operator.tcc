fun latest(_, B) = B.
L ← 0 || Last <~ ∇(latest, none, [-2 ref .. -1 ref], ref).
% instants: 4
% expect: L=0 | Last=none | Last=0 | Last=1 => limit
