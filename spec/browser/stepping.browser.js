const { usePlayground } = require('./page');

const user = usePlayground();
const { open, press, tab, write, pick, shows, lane } = user;
const has = expect.stringContaining;

const COIN =
  'toss :: when true do (Side = heads || next toss) + when true do (Side = tails || next toss).\ntoss.';

test('edit, meet an error, mend it, run, and step back', async () => {
  const counter = (name) =>
    `count(S, N) :- exists T (tell(${name} = [N|T]) || count(T, N + 1)).\ncount(Out, 5).`;
  await open({ program: '', instants: '5' });

  await write(counter('Z'));
  await shows('#problems li', [has('Z is not a parameter of count/2')]);
  await shows('.cm-lintRange-error', ['Z']);
  await shows('#program .ink-keyword', ['exists', 'tell']);
  await shows('#run[aria-disabled=true]', ['Run']);

  await user.page.click('#problems button');
  await user.page.keyboard.type('S');
  await shows('#problems li', []);
  await press('Run');
  // The call takes instant 0, and what instant 1 tells is in the store of instant 2.
  await lane('Out', 'absent absent 5 6 7');
  await shows('#store .selected .whole + ul li', ['Out = [5, 6, 7|_]', 'N = 5']);

  await press('Back');
  await shows('#position', ['instant 3 of 4']);
  await shows('#store .selected .whole + ul li', ['Out = [5, 6|_]', 'N = 5']);
  await shows('#program .agent-active', ['tell(S = [N|T])', 'count(T, N + 1)']);
  await tab('Derivation');
  await shows('#derivation .badge', ['r9', 'r7', 'r1', 'r10']);
  await user.page.click('#chronogram thead th:text-is("0")');
  // The goal is read as `tell(N = 5) || count(Out, N)`.
  await shows('#derivation .badge', ['r7', 'r1', 'r10']);
});

test('a run that fails shows where', async () => {
  await open({ program: 'tell(X = 1) || ask(X = 1) -> tell(X = 2).' });

  await press('Run');
  await shows('#ending .error', [has('the store of instant 3 is inconsistent')]);
  await shows('#chronogram th.selected', ['3']);
  await shows('.cm-lintRange-error', [has('X = 2')]);
  await press('Back');
  await shows('.cm-lintRange-error', []);
});

test('choose a branch, go back, and choose the other', async () => {
  await open({ language: 'tcc', program: COIN });
  await press('heads');
  await lane('Side', 'heads');
  await press('heads');
  await lane('Side', 'heads heads');
  await press('Back');
  await shows('#choice b', ['Pick for instant 1']);
  await press('tails');
  await lane('Side', 'heads tails');
});

test('give inputs by hand, and as a table', async () => {
  const program = 'input go, Speed in 1..3.\nalways when go do Out = Speed * 10.';
  await open({ language: 'tcc', program });
  const form = user.page.getByRole('form', { name: 'Inputs of the next instant' });
  await form.getByLabel('Speed').selectOption('2');
  await press('Step');
  await lane('Out', 'absent');
  await shows('#program .agent-waiting', ['when go do Out = Speed * 10']);
  await form.getByLabel('go', { exact: true }).check();
  await press('Step');
  await lane('Out', 'absent 20');

  await user.page.click('#input-drawer summary');
  await write('go,Speed\n1,3\n,9\n', 'Input table');
  await shows('#input .cm-lintRange-error', ['9']);
  await write('go,Speed\n1,3\n,1\n1,1\n', 'Input table');
  await press('Run');
  await lane('Out', '30 absent 10');
  await lane('go', 'yes no yes');
});

test('verify, and walk the counterexample round its loop', async () => {
  await open({
    language: 'tcc',
    program: `${COIN}\nproperty lands: always Side in {heads, tails}.`,
  });
  await tab('Verify');
  await shows('#verdicts b', ['lands']);
  await press('Verify');
  await shows('#verdicts .badge', ['holds']);
  await write('eventually Sid = tails', 'Formula');
  await press('Verify');
  await shows('#verdicts .error', [has('Sid')]);

  await write('eventually Side = tails', 'Formula');
  await press('Verify');
  await shows('#verdicts .badge', ['fails']);
  await lane('Side', expect.stringMatching(/^heads( heads)*$/));
  await shows('#ending p', [expect.stringMatching(/^Counterexample: .* for ever/)]);
  const loop = await user.page.locator('th.looping').first().textContent();
  expect(await user.page.locator('.loop').getAttribute('aria-label')).toBe(
    `back to instant ${loop}`,
  );
  await press('Step');
  await shows('#position b', [loop]);
});

test('the state graph is drawn on demand, and a state shows its agents', async () => {
  const fetched = [];
  user.context.on('request', (request) => fetched.push(request.url()));
  await open({ language: 'tcc', program: 'p :: tick || next q.\nq :: tock || next p.\np.' });
  await press('Step');
  await shows('#position', ['instant 0']);
  expect(fetched.filter((url) => url.includes('/viz-'))).toEqual([]);
  await tab('State graph');
  await shows('#graph-size', ['2 states, 2 transitions']);
  await shows('#drawing .edge text', ['tick', 'tock']);
  expect(fetched.filter((url) => url.includes('/viz-'))).toHaveLength(1);
  await press('State 1');
  await shows('#state li', ['q']);
});

test('an endless graph is cut short', async () => {
  await open({ language: 'tcc', program: 'p(N) :: X = N || next p(N + 1).\np(0).' });

  await tab('State graph');
  await shows('#graph-size', [has('Only the first')]);
});

describe('Stop', () => {
  const FIB = 'fun fib(N) = if N < 2 then N else fib(N - 1) + fib(N - 2).\n';

  test('ends a long run, and keeps its instants', async () => {
    await open({ language: 'tcc', program: `${FIB}always X <- fib(20).`, instants: '1000000' });

    await press('Run');
    await shows('#position', [expect.stringMatching(/^instant [\d,]+…$/)]);
    await press('Stop');
    await lane('X', expect.stringMatching(/^6765( 6765)*$/));
  });

  test('ends an instant that would take hours, and the page goes on', async () => {
    const program = `${FIB}next par I in 1..50000 exists X (X <- fib(30)).`;
    await open({ language: 'tcc', program });
    await shows('#position', ['at the start']);

    await press('Run');
    await shows('#position', ['working…']);
    await press('Stop');
    await shows('#ending li', [has('stopped')]);
    await write('done.');
    await press('Run');
    await lane('done', 'yes');
  });

  test('ends a search with no verdict', async () => {
    const program = `${FIB}p(N) :: X <- fib(9) || next p(N + 1).\np(0).`;
    await open({ language: 'tcc', program, formula: 'always X = 34' });

    await tab('Verify');
    await press('Verify');
    await shows('#position', [has('states…')]);
    await user.page.keyboard.press('Escape');
    await shows('#verdicts li', [expect.stringMatching(/^unknown.*interrupted/)]);
  });
});

test.each([
  ['microwave — The same', 'Door', /^closed closed open/],
  ['abro', 'o', /^no no no yes/],
  ['boiler', 'level', /^\d+( \d+)+$/],
  ['mux', 'C', /^3 absent absent absent/],
])('%s runs from the menu, with its rules', async (name, signal, values) => {
  await open();
  await pick(name);
  await press('Run');
  await lane(signal, expect.stringMatching(values));
  await tab('Derivation');
  await user.page.locator('#derivation .rule').first().waitFor();
  await user.page.locator('#program .agent-active').first().waitFor();
});

test('the keyboard alone runs, selects, picks and changes the view', async () => {
  const { page } = user;
  const tabTo = async (selector) => {
    for (let presses = 0; !(await page.locator(`${selector}:focus`).count()); presses++) {
      expect(presses).toBeLessThan(30);
      await page.keyboard.press('Tab');
    }
  };
  await open({ language: 'tcc', program: COIN, instants: '4' });
  await shows('#choice b', ['Pick for instant 0']);
  await tabTo('#program .cm-content');
  await page.keyboard.press('Control+Enter');
  await shows('#position', ['instant 3']);
  await page.keyboard.press('Control+.');
  await shows('#position', ['instant 4']);
  await page.keyboard.press('Control+,');
  await shows('#position', ['instant 3 of 4']);
  await tabTo('#chronogram');
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowRight');
  await shows('#position', ['instant 1 of 4']);
  await tabTo('#choice .option:last-child');
  await page.keyboard.press('Enter');
  await lane('Side', expect.stringMatching(/^\w+ \w+ tails$/));
  await tabTo('#store-tab');
  await page.keyboard.press('ArrowRight');
  await shows('[role=tab][aria-selected=true]:focus', ['Derivation']);
});

test("a user's markup stays text in every view", async () => {
  const atom = '"<img src=x class=planted>"';
  await open({ name: atom, language: 'tcc', program: `always X = ${atom}.`, instants: '1' });

  await press('Run');
  await lane('X', atom);
  await shows('#store li li >> nth=0', [`X = ${atom}`]);
  await tab('Derivation');
  await shows('#derivation code >> nth=0', [has(atom)]);
  await tab('State graph');
  await shows('#drawing .edge text >> nth=0', [`X=${atom}`]);
  expect(await user.page.locator('.planted').count()).toBe(0);
});
