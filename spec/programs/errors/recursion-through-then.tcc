input a.
p :: now a then q.
q :: p. % error at `p`: p -> q -> p
p.
