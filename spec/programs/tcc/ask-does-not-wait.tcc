now a then caught || next a.
% expect: . | a => terminated
