% The instant before is passed over while X has no value.
input X.
output Y.
Y <~ none fby X.
% input: . | X = 1 | . | .
% expect: . | Y=none | Y=none | Y=1 => input-ended
