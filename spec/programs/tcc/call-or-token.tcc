declared(X) :: undeclared(X).
declared(1) || now undeclared(1) then seen.
% expect: seen undeclared(1) => terminated
