X = 1 || next X = 2 || next next now X = 2 then stale.
% expect: X=1 | X=2 | . => terminated
