% A comparison on X is false, any other use of X has no value, and a fold passes over it.
input X.
output Big, Small, Next, Seen.
Big <~ X > 0 || Small <~ not X > 0 || Next <~ X + 1 || Seen <~ list([start .. now], X).
% input: . | X = 4 | .
% expect: . | Big=false Seen=[] Small=true | Big=true Next=5 Seen=[4] Small=false => input-ended
