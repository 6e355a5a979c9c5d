% Faster than its input: after each C it inserts C instants of its own. %
% After Benveniste, Le Guernic, Sorel and Sorine, "A denotational theory of synchronous
  reactive systems", section 5.2.

    tccp run mux --input mux.csv --format table
    tccp check mux
%

MUX { ? C in 0..3 ! N, M } =
(| % N counts the values of C, and M the instants since the last of them. %
   N := ((N $ 0) + 1 when READY) default (N $ 0)
 | M := (0 when READY) default (M $ 0) + 1
 | % WANTED holds C while its instants last. %
   WANTED := C default (WANTED $ 0)
 | synchro WANTED, M, N
 | % C is read just when the instants of the last one are over. %
   READY := (M = WANTED) $ true
 | synchro C, true when READY
 |) !! C, N, M
