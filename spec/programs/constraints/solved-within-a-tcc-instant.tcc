X + Y = 7 || now X + Y > 6 then X - Y = 1 || now X = 4 then solved || next X + Y = 7.
% expect: X=4 Y=3 solved | . => terminated
