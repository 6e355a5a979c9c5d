down(N) :: Left = N || now N > 0 then next down(N - 1).
down(2).
% expect: Left=2 | Left=1 | Left=0 => terminated
