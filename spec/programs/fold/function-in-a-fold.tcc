fun square(X) = X * X.
S <~ sum([start .. now], square(ref)).
% instants: 5
% expect: . | S=0 | S=1 | S=5 | S=14 => limit
