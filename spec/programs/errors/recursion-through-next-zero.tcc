mu p. next^0 p. % error at `p`: next
