halt || do a || next b watching halt.
% expect: a halt => terminated
