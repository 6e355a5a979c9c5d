next^2 N <~ Ref.
% instants: 5
% expect: . | . | . | N=0 | N=1 => limit
