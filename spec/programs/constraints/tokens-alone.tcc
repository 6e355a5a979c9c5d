% options: {"systems": ["gentzen"]}
rain || now rain then wet(street) || now wet(_) then slippery.
% expect: rain slippery wet(street) => terminated
