const { Drafts } = require('../../lib/web/page/drafts.ts');
const { BLANK } = require('../../lib/web/shared/workspace.ts');

function shelf({ isFull } = {}) {
  const items = new Map();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if (isFull) throw new Error('no room');
      items.set(key, value);
    },
  };
}

const text = (program) => ({ ...BLANK, program });
const EXAMPLE = { workspace: text('example') };
const programsIn = (drafts) => drafts.all().map(({ workspace }) => workspace.program);

test('edits go to one draft, and editing an example again starts another', () => {
  const drafts = new Drafts(shelf(), shelf());
  const first = drafts.save(drafts.save(EXAMPLE, text('a')), text('ab'));
  drafts.save(EXAMPLE, text('c'));
  expect(programsIn(drafts)).toEqual(['c', 'ab']);
  drafts.remove(first.id);
  expect(programsIn(drafts)).toEqual(['c']);
});

test('a tab reloads its own text, and a new tab gets the latest', () => {
  const [browser, left, right] = [shelf(), shelf(), shelf()];
  new Drafts(browser, left).save(EXAMPLE, text('left'));
  new Drafts(browser, right).save(EXAMPLE, text('right'));
  expect(new Drafts(browser, left).last().workspace).toEqual(text('left'));
  expect(new Drafts(browser, shelf()).last().workspace).toEqual(text('right'));
});

test('two tabs that edit one draft both keep their text', () => {
  const browser = shelf();
  const [left, right] = [new Drafts(browser, shelf()), new Drafts(browser, shelf())];
  const shared = left.save(EXAMPLE, text('a'));
  left.save(shared, text('a left'));
  right.save(shared, text('a right'));
  expect(programsIn(left).sort()).toEqual(['a left', 'a right']);
});

test.each([
  ['full', shelf({ isFull: true })],
  ['forbidden', undefined],
])('with storage that is %s, drafts last as long as the page, and say so', (_, storage) => {
  const drafts = new Drafts(storage, storage);
  expect(drafts.areSafe).toBe(true);
  drafts.save(drafts.save(EXAMPLE, text('a')), text('ab'));
  expect([drafts.areSafe, programsIn(drafts)]).toEqual([false, ['ab']]);
});

test('what is not a draft is passed over', () => {
  const browser = shelf();
  browser.setItem('tccp.draft.1', '{');
  browser.setItem('tccp.opened', '{"workspace":7}');
  const drafts = new Drafts(browser, shelf());
  expect([drafts.all(), drafts.last()]).toEqual([[], undefined]);
});
