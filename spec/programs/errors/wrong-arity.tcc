p(X, Y) :: X = Y.
p(A). % error at `p(A)`: 2
