a || next (b || now b then abort).
% expect: a => aborted
