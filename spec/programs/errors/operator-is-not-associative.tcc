fun minus(A, B) = A - B.
N <~ fold(minus, 0, [-3 ref .. now], ref + 1). % error at `minus`: associative
