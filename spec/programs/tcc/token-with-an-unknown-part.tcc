% It can be asked, but is not shown.
sees(X) || now sees(_) then something.
% expect: something => terminated
