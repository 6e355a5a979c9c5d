% The ending picks tcc, where a tell is seen at once.
tell(X = 1).
% expect: X=1 => terminated
