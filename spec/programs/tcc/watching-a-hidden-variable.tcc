local Stop (do always a watching Stop = yes || next Stop = yes).
% expect: a | a => terminated
