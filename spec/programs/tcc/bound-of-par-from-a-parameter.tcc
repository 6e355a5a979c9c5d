row(N) :: par I in 1..N cell(I) || now N < 2 then next row(N + 1).
row(0).
% expect: . | cell(1) | cell(1) cell(2) => terminated
