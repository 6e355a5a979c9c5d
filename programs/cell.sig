% A memory cell: it is written on one clock, and read on another. %
% In the kernel of Benveniste, Le Guernic, Sorel and Sorine.

    tccp run cell --input cell.csv --format table
    tccp verify cell
%

CELL { ? write in 0..9, read in {true} ! value } =
(| held := write default (held $ 0)
 | synchro held, write default (0 when read)
 | value := held when read
 |) !! write, read, value

property answers: always (tick(read) <-> tick(value)).
property fresh: always (tick(write) and tick(read) -> value = write).
