% A watchdog: after three instants with no kick, it barks until it is kicked.
%
%   tccp run watchdog --input watchdog.csv --format table
%   tccp verify watchdog

input kick.

% A kick kills the countdown, or the barking, and a new countdown starts in the next instant.
watchdog ::
     do next^3 always alarm watching kick
  || whenever kick do next watchdog.

property barks: always (not kick and next not kick and next next not kick -> next next next alarm).
property calms: always (kick -> next (not alarm and next not alarm and next next not alarm)).

watchdog.
