now late else missed || now early then late || early.
% expect: early late => terminated
