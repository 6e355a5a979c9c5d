X = 1 || assert(X = 1) || next assert(X = 1).
% expect: X=1 | . => assertion
