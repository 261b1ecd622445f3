import { afterCommit } from '../render/commit.js';
import { foreignScope, type Host, type Scope } from '../render/scope.js';
import { warn, whenSettled } from './warn.js';

interface Shown {
  readonly node: Element;
  readonly scope: Scope;
}

const FIELD =
  'input:not([type=hidden], [type=submit], [type=reset]), select, textarea, [role=textbox], ' +
  '[role=searchbox], [role=combobox], [role=listbox], [role=slider], [role=spinbutton]';
/** The controls that their content can name. */
const PRESSED = 'button, [role=button], [role=checkbox], [role=radio], [role=switch]';

const widgets = /* @__PURE__ */ new WeakSet<Host>();
const fresh: Shown[] = [];

/** Leaves the parts of a widget to the check of its own `label`. */
export function namesItsControls(host: Host): void {
  widgets.add(host);
}

/** The elements that label a control. */
export function labelsOf(control: Element): Element[] {
  const root = control.getRootNode() as Partial<Document>;
  const ids = control.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  return [
    ...ids.flatMap((id) => root.getElementById?.(id) ?? []),
    ...((control as HTMLInputElement).labels ?? []),
  ];
}

const has = (node: Element, ...names: string[]): boolean =>
  names.some((name) => node.getAttribute(name)?.trim());

/** Whether it gives text to a name. What a slot or a custom element shows is unknown, and may. */
function hasText(node: Node, control?: Element): boolean {
  if (!(node instanceof Element)) return node instanceof Text && node.data.trim() !== '';
  if (node === control || node.getAttribute('aria-hidden') === 'true') return false;
  return (
    has(node, 'aria-label', 'aria-labelledby', 'alt', 'title') ||
    /^slot$|-/.test(node.localName) ||
    [...node.childNodes].some((child) => hasText(child, control))
  );
}

function isNamed(node: Element): boolean {
  if (has(node, 'aria-label', 'title', 'placeholder', 'alt')) return true;
  if (node.matches('input[type=button]') && has(node, 'value')) return true;
  if (node.matches(PRESSED) && [...node.childNodes].some((child) => hasText(child))) return true;
  // Before `labels`, which searches the whole page.
  const around = node.closest('label');
  if (around && hasText(around, node)) return true;
  return labelsOf(node).some(
    (label) => (label.textContent?.trim() && !label.contains(node)) || hasText(label, node),
  );
}

function check({ node, scope: { host } }: Shown): void {
  if (!node.isConnected || !node.matches(`${FIELD}, ${PRESSED}`)) return;
  if (widgets.has(host) && node.closest('[data-part]') === node) return;
  if (isNamed(node) || node.closest('[aria-hidden=true], [hidden], [inert], select > button'))
    return;
  if (node.checkVisibility?.() === false) return;
  const attributes = ['type', 'role', 'name']
    .filter((name) => has(node, name))
    .map((name) => ` ${name}="${node.getAttribute(name)}"`);
  const fix = node.matches(PRESSED) ? 'Give it text' : 'Put it in a <label> or a Field';
  warn(
    `The <${node.localName}${attributes.join('')}> in ${host.name} has no label, so assistive ` +
      `technology cannot name it. ${fix}, or add .aria('label', '…').`,
  );
}

/** Warns if a new element turns out to be a control with no name. */
export function watchControl(spot: Shown): void {
  if (fresh.push(spot) > 1) return;
  whenSettled(() => afterCommit(foreignScope.host, () => fresh.splice(0).forEach(check)));
}
