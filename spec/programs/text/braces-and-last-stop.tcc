{ greet(Who) :: hello(Who). greet(world) }
% expect: hello(world) => terminated
