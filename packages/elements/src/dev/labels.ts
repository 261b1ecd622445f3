import { instanceOf } from '@tansy/core/internal';
import { labelsOf, namesItsControls, show, warn, whenSettled } from '@tansy/html/internal';

interface Widget {
  readonly props: object;
}

interface WidgetClass {
  readonly props?: { readonly label?: unknown };
  /** False if a missing `label` deserves no warning. */
  readonly checksLabel?: boolean;
}

const isBlank = (text: unknown): boolean =>
  text == null || text === false || (typeof text === 'string' && !text.trim());

function warnOfNoLabel(name: string): void {
  warn(
    `${name} has no label, so assistive technology cannot name it. Give it one with .label('…'), ` +
      'or with the label prop or attribute. labelHidden keeps a field’s label off the screen.',
  );
}

/** Whether the page's own `<label>`, or a Field, names a control in `root`. */
function isNamedFromOutside(root: Element): boolean {
  return [...root.querySelectorAll('input, select, textarea, button, [role]')].some((control) =>
    labelsOf(control).some((label) => !root.contains(label) && label.textContent?.trim()),
  );
}

/** Warns of a widget that needs a label and starts without one. */
export function watchLabel(widget: Widget): void {
  const instance = instanceOf(widget);
  const { props, checksLabel = true }: WidgetClass = instance.recipe.Class;
  namesItsControls(instance);
  const lacksLabel = (): boolean => isBlank(instance.props.label) && !instance.ended;
  if (!props?.label || !checksLabel || !lacksLabel()) return;
  whenSettled(() => {
    const nodes = [...instance.mounts].flatMap(({ spots }) => spots.map((spot) => spot.first()));
    const isNamed = nodes.some((node) => node instanceof Element && isNamedFromOutside(node));
    if (lacksLabel() && !isNamed) warnOfNoLabel(instance.name);
  });
}

/** Warns of a plain view that needs a label and has none. */
export function checkLabel(widget: Widget): void {
  if (isBlank((widget.props as { label?: unknown }).label)) warnOfNoLabel(widget.constructor.name);
}

/** Warns of a Button with no name, or with nothing to see. */
export function checkButton(label: unknown, labelHidden: unknown, icon: unknown): void {
  if (isBlank(label)) {
    warn(
      `Button: the label ${show(label)} leaves it without a name. ` +
        'Give it one, and use labelHidden() to show the icon alone.',
    );
  } else if (labelHidden && !icon) {
    warn(`Button: ${show(label)} is hidden and there is no icon, so it looks empty. Add .icon().`);
  }
}

/** Warns of a Dialog or a Drawer with no name. */
export function checkHeading(widget: Widget, heading: unknown): void {
  if (!isBlank(heading)) return;
  warn(
    `${widget.constructor.name}: the heading ${show(heading)} leaves it without a name. Say what it is for.`,
  );
}
