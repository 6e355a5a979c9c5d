N <~ 1 + sum([start .. now], N). % error at `N`: now
