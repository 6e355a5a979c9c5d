% ABRO: emit o once both a and b have come, and start again after r.
% The task is Gérard Berry's, from the Esterel language primer.
%
%   tccp run abro --input abro.csv --format table
%   tccp verify abro
%   tccp compile abro

input a, b, r.

% Each signal is remembered by telling a hidden variable again in every instant.
both :: exists A, B (
     whenever a do always A = seen
  || whenever b do always B = seen
  || whenever A = seen and B = seen do o).

% `watching` lets the instant of r finish, so an o that is due in that instant is still emitted.
abro :: do both watching r || whenever r do next abro.

property prompt: always (o -> a or b).
property once: always (o and not r -> next (r release not o)).
property restarts: always (r and next (a and b) -> next o).

abro.
