const { simulate } = require('../../support/traces');

test.each(['push(S, b)', 'tell(rest(S) = [b|_])'])(
  '%s names the tail after its stream',
  (agent) => {
    const { records } = simulate(`tell(S = [a|_]) || ask(true) -> ${agent}.`);
    expect(records[2].told).toEqual([expect.stringMatching(/^S_2 = \[b\|/)]);
  },
);
