do always a || next^2 halt watching halt.
% expect: a | a | a halt => terminated
