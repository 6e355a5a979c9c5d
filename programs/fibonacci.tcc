% The Fibonacci numbers, one an instant: `with` carries values across time.
%
%   tccp run fibonacci --instants 12 --format table
%   tccp run fibonacci --instants 301 --quiet

% `next F = G` would speak of the next instant's G. `with` fixes the value of this one.
step :: with A = F do with B = G do next (F = B || G = A + B).

F = 0 || G = 1 || always step.
