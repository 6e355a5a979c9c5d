tell(B = 0) || next (X = 1 / Y || Y + 1 = 1 || A = 1 || when Y = 0 do A = 2).
% expect: B=0 => inconsistent
