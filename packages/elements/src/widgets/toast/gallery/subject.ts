import { atom } from 'tansy-ui/core';
import { Button, toast, type ToastHandle } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import type { Subject, SubjectContext, Values } from '../../../gallery/page.js';
import { TONES } from '../../../gallery/samples.js';

/** A button that shows a toast. The one above the parts keeps its toast, so that it can be studied. */
export function toastSubject({ isSpecimen, literal }: SubjectContext): Subject {
  const values = atom<Values>({
    text: 'Your changes are saved.',
    tone: 'success',
    ...(isSpecimen && { duration: Infinity, action: 'Undo' }),
  });
  return {
    props: [
      { name: 'text', kind: 'string', required: true },
      { name: 'tone', kind: [...TONES], default: 'neutral' },
      { name: 'action', kind: 'string' },
      { name: 'duration', kind: 'number' },
    ],
    values,
    setUp() {
      let shown: ToastHandle | undefined;
      const show = () => {
        const { text, action, ...options } = values.get() as { text: string; action?: string };
        shown?.close();
        shown = toast(text, { ...options, ...(action && { action: { label: action, run() {} } }) });
      };
      const button = Button.build().label('Show the toast').variant('soft').on('click', show);
      const closeOnLeaving = () => () => shown?.close();
      return () => html.div().onMount(closeOnLeaving).add(button);
    },
    code({ text, action, ...others }) {
      const options = Object.entries(others).map(([name, value]) => `${name}: ${literal(value)}`);
      if (action) options.push(`action: { label: ${literal(action)}, run: () => {} }`);
      const lines = options.map((option) => `  ${option},\n`).join('');
      return { builder: `toast(${literal(text)}${lines && `, {\n${lines}}`});` };
    },
  };
}
