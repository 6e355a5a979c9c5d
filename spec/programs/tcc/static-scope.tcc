set :: G = global.
local G (G = hidden || H = G || set).
% expect: G=global H=hidden => terminated
