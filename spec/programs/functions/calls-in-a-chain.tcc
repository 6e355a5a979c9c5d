C <- B + 1 || B <- A + 1 || A <- 1.
% expect: A=1 B=2 C=3 => terminated
