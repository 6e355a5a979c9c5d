// The menu of programs: the user's drafts, and those that come with tccp.
import { byId, fill, h } from '../page/dom';
import type { Draft, Opened } from '../page/drafts';
import { areAlike, BLANK, LANGUAGE_TITLES, workspaceOf, type Workspace } from '../shared/workspace';

/** scripts/web.js fills this in from the folder programs/. */
declare const EXAMPLES: readonly { readonly summary: string; readonly workspace: object }[];

const BUNDLED = EXAMPLES.map(({ summary, workspace }) => ({
  summary,
  workspace: workspaceOf(workspace)!,
}));

const FIRST = 'crossing';
const TIME = new Intl.DateTimeFormat('en', {
  dateStyle: 'medium',
  timeStyle: 'short',
  hour12: false,
});

export function firstExample(): Workspace {
  return (BUNDLED.find(({ workspace }) => workspace.name === FIRST) ?? BUNDLED[0]).workspace;
}

export function titleOf({ id, workspace }: Draft): string {
  return `${workspace.name}, ${TIME.format(id)}`;
}

export class Menu {
  private readonly select = byId<HTMLSelectElement>('menu');
  private entries: Opened[] = [];

  constructor(onPick: (opened: Opened) => void) {
    this.select.addEventListener('change', () => onPick(this.entries[this.select.selectedIndex]));
  }

  show(drafts: readonly Draft[], current: Opened): void {
    const isCurrent = ({ id, workspace }: Opened): boolean =>
      id === current.id && (id !== undefined || areAlike(workspace, current.workspace));
    this.entries = [];
    const option = (entry: Opened, title: string): HTMLElement => {
      this.entries.push(entry);
      return h('option', {}, title);
    };
    const group = (label: string, options: HTMLElement[]): HTMLElement | false =>
      options.length > 0 && h('optgroup', { label }, options);
    const isListed = [{ workspace: BLANK }, ...drafts, ...BUNDLED].some(isCurrent);
    fill(
      this.select,
      !isListed && option(current, current.workspace.name),
      option({ workspace: BLANK }, 'A new program'),
      group(
        'Your drafts',
        drafts.map((draft) => option(draft, `Draft: ${titleOf(draft)}`)),
      ),
      Object.entries(LANGUAGE_TITLES).map(([language, title]) => {
        const own = BUNDLED.filter(({ workspace }) => workspace.language === language);
        return group(
          title,
          own.map(({ workspace, summary }) =>
            option({ workspace }, `${workspace.name} — ${summary}`),
          ),
        );
      }),
    );
    this.select.selectedIndex = this.entries.findIndex(isCurrent);
    byId('delete').hidden = current.id === undefined;
  }
}
