input a.
p :: whenever a do p. % error at `p`: takes no time
p.
