N <~ duration([-0 ref .. now]). % error at `0`: positive
