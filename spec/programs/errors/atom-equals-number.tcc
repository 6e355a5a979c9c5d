count = 1. % error at `count`: var
