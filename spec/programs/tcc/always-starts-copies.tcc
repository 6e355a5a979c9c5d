always next^2 a.
% instants: 4
% expect: . | . | a | a => limit
