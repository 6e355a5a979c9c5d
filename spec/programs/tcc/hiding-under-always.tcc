% Each instant starts a copy with an X of its own.
always local X (X = new || next (X = old || Y = X)).
% instants: 3
% expect: . | Y=old | Y=old => limit
