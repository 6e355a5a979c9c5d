Y <~ a fby b fby ref + 10.
% instants: 5
% expect: . | Y=a | Y=b | Y=10 | Y=11 => limit
