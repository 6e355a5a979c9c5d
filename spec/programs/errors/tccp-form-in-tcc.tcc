ask(X = 1) -> tell(Y = 1). % error at `ask`: tccp
