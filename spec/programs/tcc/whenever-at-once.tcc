a || whenever a do b || next a.
% expect: a b | a => terminated
