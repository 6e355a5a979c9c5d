% The two agents still share X in the next instant, but what was known of it is gone.
local X (X = 1 || next X = 2 || next Y = X).
% expect: . | Y=2 => terminated
