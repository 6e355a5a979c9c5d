first :: second.
second :: third.
third :: done.
first.
% expect: done => terminated
