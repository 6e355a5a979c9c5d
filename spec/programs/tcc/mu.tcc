mu even. (tick_tock || next mu odd. next even).
% instants: 5
% expect: tick_tock | . | tick_tock | . | tick_tock => limit
