// The page is built from nodes, never from markup, so a user's text is always text.
export type Child = Node | string | false | undefined;

type Attribute = string | number | boolean | undefined | ((event: never) => void);

/** `h('button.primary', { onclick }, 'Run')`. An attribute that is false is left out. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  attributes: Readonly<Record<string, Attribute>> = {},
  ...children: readonly (Child | readonly Child[])[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag as Tag);
  element.classList.add(...classes.filter(Boolean));
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function')
      element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== false && value !== undefined) element.setAttribute(name, String(value));
  }
  fill(element, ...children);
  return element;
}

export function fill(parent: Element, ...children: readonly (Child | readonly Child[])[]): void {
  parent.replaceChildren(...children.flat().filter((it): it is Node | string => Boolean(it)));
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** A button that is off keeps the focus, which a `disabled` one would drop. */
export function enable(button: HTMLElement, isOn: boolean): void {
  button.setAttribute('aria-disabled', String(!isOn));
}

export function onPress(button: HTMLElement, action: () => unknown): void {
  button.addEventListener('click', () => {
    if (button.getAttribute('aria-disabled') !== 'true') action();
  });
}

/** A browser may forbid its storage, and then even looking at it throws. */
export function storage(name: 'localStorage' | 'sessionStorage'): Storage | undefined {
  try {
    return window[name];
  } catch {
    return undefined;
  }
}
