a and b. % error at `a and b`: tell(
