var Bit in 0..1.
Bit != 0 || next Bit != 1.
% expect: Bit=1 | Bit=0 => terminated
