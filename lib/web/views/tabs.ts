import { byId } from '../page/dom';

/** Only the selected tab is in the order of the Tab key; the arrows reach the others. */
export function mountTabs(onSelect: (panel: string) => void): void {
  const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')];
  const panelOf = (tab: HTMLElement): string => tab.getAttribute('aria-controls')!;
  const select = (selected: HTMLElement): void => {
    for (const tab of tabs) {
      tab.setAttribute('aria-selected', String(tab === selected));
      tab.tabIndex = tab === selected ? 0 : -1;
      byId(panelOf(tab)).hidden = tab !== selected;
    }
    onSelect(panelOf(selected));
  };
  tabs.forEach((tab, i) => {
    tab.addEventListener('click', () => select(tab));
    tab.addEventListener('keydown', ({ key }) => {
      const index = { ArrowLeft: i - 1, ArrowRight: i + 1, Home: 0, End: -1 }[key];
      if (index === undefined) return;
      const next = tabs.at(index % tabs.length)!;
      next.focus();
      select(next);
    });
  });
  select(tabs[0]);
}
