par I in 0..2 next^I step(I) || par C in {red, blue} lamp(C).
% expect: lamp(blue) lamp(red) step(0) | step(1) | step(2) => terminated
