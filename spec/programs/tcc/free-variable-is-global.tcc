set :: Level = 3.
set || now Level = 3 then seen.
% expect: Level=3 seen => terminated
