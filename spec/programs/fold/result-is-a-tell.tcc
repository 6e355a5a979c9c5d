N <~ ref || next^2 N = 5.
% expect: . | N=0 => inconsistent
