% The microwave in tcc, where the error is seen in the very instant of its cause.
% Compare `microwave`, after Lescaylle and Villanueva, "The tccp Interpreter".
%
%   tccp run interlock --instants 12 --format table
%   tccp verify interlock

input Door in {open, closed}, Button in {on, off}.

% No streams are needed: every instant has a store of its own, and a Door of its own in it.
interlock :: always (
     now Door = open and Button = on then Error = yes
  || now Door = closed or Button = off then Error = no
  || now Error = no and Button = on then Power = on
  || now Error = yes or Button = off then Power = off).

property detected: always (Door = open and Button = on <-> Error = yes).
property never_on_when_open: always (Door = open -> Power = off).

interlock.
