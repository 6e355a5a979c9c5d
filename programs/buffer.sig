% A one-place buffer, whose clocks make its environment put and get by turns. %
% In the kernel of Benveniste, Le Guernic, Sorel and Sorine.

    tccp run buffer --instants 12 --format table
    tccp verify buffer
%

BUFFER { ? put in 1..3, get in {true} ! got } =
(| full := not (full $ false)
 | synchro put, true when full
 | synchro get, true when not full
 | held := put default (held $ 0)
 | synchro held, full
 | got := held when get
 |) !! put, get, got

property exclusive: always not (tick(put) and tick(get)).
property delivers: always (put = 2 -> next (tick(got) release (not tick(put) and not got != 2))).
