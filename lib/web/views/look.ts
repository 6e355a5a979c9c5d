// The switches for the theme and the size of the type. The browser remembers them.
import { byId, storage } from '../page/dom';

export function mountLook(): void {
  mountSwitch('large');
  mountSwitch('dark', matchMedia('(prefers-color-scheme: dark)'));
}

/** Until it is pressed, a switch follows the `system`. */
function mountSwitch(name: string, system?: MediaQueryList): void {
  const button = byId(name);
  const { dataset } = document.documentElement;
  const key = `tccp.${name}`;
  let chosen = storage('localStorage')?.getItem(key);
  const apply = (): void => {
    dataset[name] = button.ariaPressed = chosen ?? String(system?.matches ?? false);
  };
  button.addEventListener('click', () => {
    chosen = String(dataset[name] !== 'true');
    apply();
    storage('localStorage')?.setItem(key, chosen);
  });
  system?.addEventListener('change', apply);
  apply();
}
