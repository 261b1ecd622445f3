import { type App, Element, start } from 'tansy-ui/core';
import { createForm, Entry, Form } from 'tansy-ui/elements';
import { painted, range, target } from '../page.js';
import type { Scenario, Step } from './driver.js';

class Survey extends Element<never, { size: number }> {
  form = createForm({ initial: { answers: range(this.props.size).map(() => '') } });

  view() {
    return Form.of(this.form).add(
      range(this.props.size).map((at) =>
        Entry.build()
          .label(`Answer ${at}`)
          .required()
          .bind(this.form.field(`answers.${at}`)),
      ),
    );
  }
}

/** Each step types this many keys: a word, and then as many deletions. */
const KEYS = 200;
const WORD = 10;

// The browser edits the text and lays it out before the `input` event, which is where script starts.
let listening = 0;
addEventListener('input', () => (listening = -performance.now()), true);
addEventListener('input', () => (listening += performance.now()));

/** A typed form of `size` text fields. */
export function show(size: number): Scenario {
  const inputs = () => target.querySelectorAll('input');
  let app: App<Survey>;

  function keystroke(withErrors: boolean): Step {
    let [typed, native, longest] = [0, 0, 0];
    const answer = () => app.element.form.values.get().answers[1]!;
    return {
      repeats: KEYS,
      async before() {
        if (withErrors) await app.element.form.submit();
        await painted();
        inputs()[1]!.focus();
      },
      act() {
        const started = performance.now();
        // The one way for a page to make the browser edit a field, and so to time it on its own clock.
        document.execCommand(typed++ % (2 * WORD) < WORD ? 'insertText' : 'delete', false, 'a');
        native = performance.now() - started - listening;
        longest = Math.max(longest, answer().length);
      },
      native: () => native,
      done: () =>
        longest === WORD &&
        answer() === '' &&
        target.querySelectorAll('[aria-invalid]').length === (withErrors ? size : 0),
    };
  }

  return {
    steps: {
      mount: {
        act: () => (app = start(Survey, target, { props: { size } })),
        done: () => inputs().length === size,
      },
      keystroke: keystroke(false),
      'keystroke, with errors': keystroke(true),
    },
    end: () => app.dispose(),
  };
}
