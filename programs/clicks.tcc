% A click counter: in tcc, only an agent can carry a value to the next instant.
%
%   tccp run clicks --instants 12 --format table

input click, reset.

% The store is dropped after each instant, so the count lives in a parameter.
% `then` acts at once, and needs a `next`. `else` acts in the next instant by itself.
counter(N) ::
     Count = N
  || now click then next counter(N + 1)
  || now click else counter(N).

resettable ::
     do counter(0) watching reset
  || whenever reset do next resettable.

resettable.
