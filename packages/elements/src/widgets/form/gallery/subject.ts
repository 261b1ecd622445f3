import { atom } from 'tansy-ui/core';
import { Button, createForm, Entry, Form, Row } from 'tansy-ui/elements';
import { css, rem } from 'tansy-ui/html';
import type { Subject, SubjectContext, Values } from '../../../gallery/page.js';

const MESSAGE = 'The shop is closed today.';
const MODEL = `createForm({
  initial: { name: '' },
  onSubmit: () => ({ message: '${MESSAGE}' }),
})`;
const CONTENT = `
  .add(Entry.build().label('Name').bind(form.field('name')))
  .add(Button.build().label('Order').type('submit'));`;
const SLOTTED = `
  <form>
    <tansy-entry label="Name"></tansy-entry>
    <tansy-button type="submit">Order</tansy-button>
  </form>
</tansy-form>
<script type="module">
  import { createForm } from 'tansy-ui/elements';

  const form = ${MODEL.replaceAll('\n', '\n  ')};
  document.querySelector('tansy-form').model = form;
  document
    .querySelector('tansy-entry')
    .addEventListener('change', ({ target }) => form.field('name').set(target.value));
</script>`;

/** A Form with a model and a field. The one above the parts starts with its summary showing. */
export function formSubject({ isSpecimen, props, code }: SubjectContext): Subject {
  const values = atom<Values>({ label: isSpecimen ? 'Parts of a form' : 'Order' });
  return {
    props: props.filter(({ name }) => name === 'label' || name === 'locale'),
    values,
    setUp() {
      const form = createForm({ initial: { name: '' }, onSubmit: () => ({ message: MESSAGE }) });
      if (isSpecimen) form.setErrors({ message: MESSAGE });
      return () =>
        Form.of(form)
          .label(values.get().label as string | undefined)
          .locale(values.get().locale as string | undefined)
          .styles({ root: css().inlineSize(rem(16)).maxInlineSize('100%') })
          .add(
            Entry.build().label('Name').bind(form.field('name')),
            Row.build().add(Button.build().label('Order').type('submit')),
          );
    },
    code: (given) => ({
      builder: `const form = ${MODEL};\n\n${code(given).builder.replace('.build()', '.of(form)')}${CONTENT}`,
      markup: code(given).markup.replace(/<\/tansy-form>$/, () => SLOTTED),
    }),
  };
}
