% A counter with reset, whose clock is the union of those of its two inputs. %
% In the kernel of Benveniste, Le Guernic, Sorel and Sorine.

    tccp run resettable --input resettable.csv --format table
    tccp check resettable
%

RESETTABLE { ? step in {true}, reset in {true} ! n } =
(| n := (0 when reset) default (n $ 0) + 1
 | % Without this, n could tick whenever it liked. %
   synchro n, step default reset
 |)
