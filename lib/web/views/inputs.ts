// The form in which the user plays the environment. Its values stay from one instant to the next.
import { byId, fill, h } from '../page/dom';
import type { Control, Hand, Outline } from '../shared/scene';

type Field = HTMLInputElement | HTMLSelectElement;

export class Inputs {
  private readonly form = byId('next');
  private readonly byHand = h('input', { type: 'checkbox' });
  private readonly line = h('input', {
    'aria-label': 'Constraints to tell',
    placeholder: 'constraints to tell',
    spellcheck: 'false',
  });
  private fields: [string, Field][] = [];
  private shape = '';

  constructor(onChange: () => void, onSubmit: () => void) {
    this.form.addEventListener('input', ({ target }) => {
      if (target !== this.byHand) this.byHand.checked = true;
    });
    this.form.addEventListener('change', onChange);
    this.form.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      onSubmit();
    });
  }

  get hand(): Hand | undefined {
    if (!this.byHand.checked) return undefined;
    const cellOf = (field: Field): string =>
      field instanceof HTMLInputElement && field.type === 'checkbox' && !field.checked
        ? ''
        : field.value;
    return {
      cells: this.fields.map(([name, field]) => [name, cellOf(field)]),
      line: this.line.value,
    };
  }

  /** Leaves the inputs to the table, or to chance. */
  release(): void {
    this.byHand.checked = false;
  }

  show({ inputs, takesConstraints }: Outline): void {
    const shape = JSON.stringify([inputs, takesConstraints]);
    if (shape === this.shape) return;
    this.shape = shape;
    this.release();
    this.line.value = '';
    this.fields = inputs.map((input) => [input.name, fieldOf(input)]);
    if (inputs.length === 0 && !takesConstraints) return fill(this.form);
    fill(
      this.form,
      h('label.inline.switch', { title: 'Step gives these inputs' }, this.byHand, 'Input by hand'),
      this.fields.map(([name, field]) => h('label.inline', {}, h('code', {}, name), field)),
      takesConstraints && this.line,
    );
  }
}

function fieldOf({ isToken, optional, values, domain }: Control): Field {
  if (isToken) return h('input', { type: 'checkbox', value: '1' });
  if (!values) return h('input', { placeholder: domain ?? 'absent', spellcheck: 'false' });
  return h(
    'select',
    {},
    optional && h('option', { value: '' }, 'absent'),
    values.map((value) => h('option', { value }, value)),
  );
}
