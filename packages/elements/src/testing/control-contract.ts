import { checkField } from './control-field.js';
import { checkForms } from './control-forms.js';
import { ControlPage, type ControlTest } from './control-page.js';
import type { ControlSpec } from './control-spec.js';
import { checkValue } from './control-value.js';
import type { Harness } from './harness.js';
import { checkWidget, type WidgetClass } from './subject.js';
import { checkHas, suite } from './suite.js';

/**
 * Declares the tests that every form control passes: its label and notes, its value whoever holds it,
 * and its part in a form. The widget has `fieldProps` and a `change` event.
 */
export function controlContract(harness: Harness, Widget: WidgetClass, spec: ControlSpec): void {
  checkWidget(Widget);
  checkHas(`${Widget.name}: the spec`, spec, ['a', 'b', 'edit', 'shown']);
  suite(harness, spec.title ?? Widget.name, 'the contract of form controls', (add) => {
    const test: ControlTest = (title, body, options) =>
      add(title, (trial) => body(new ControlPage(trial, Widget, spec), trial), options);
    checkValue(test);
    checkForms(test, spec);
    checkField(test);
  });
}
