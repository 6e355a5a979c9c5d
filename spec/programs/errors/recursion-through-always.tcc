p :: always p. % error at `p`: next
p.
