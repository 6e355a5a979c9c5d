stop || now stop then tell(on) || next tell(next).
% expect: on stop | next => terminated
