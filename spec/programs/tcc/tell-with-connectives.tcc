tell(X = 1 and ready) || tell(Y = a or Y = b) || now ready and Y != c then done.
% expect: X=1 done ready => terminated
