// What a tree shows, as lines of text that two renders can be compared by.

const ID = /tansy-[a-z\d]+-[\dx]+\b/g;

/** The declarations of an element's inline style. A server sends them as a rule. */
function inlineStyle(node) {
  const mark = node.getAttribute('data-tansy-style');
  const rules = mark ? [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]) : [];
  return (rules.find((rule) => rule.selectorText?.includes(`"${mark}"`)) ?? node).style.cssText;
}

/** A control's state is compared, and not the attributes that give its default. */
function stateOf(node) {
  if (node.matches('option')) return { selected: node.selected };
  if (node.matches('[type=checkbox], [type=radio]')) return { checked: node.checked };
  if (node.matches('[type=file]')) return {};
  return node.matches('input, textarea') ? { value: node.value } : {};
}

/** Whether it is a row of a list that draws only what is in view, or the box of those. */
const isWindowed = (node) =>
  node.matches(
    '[data-row], [role]:has(> [data-row]), [role]:has(> * > [data-row]):not([tabindex]), [role=rowgroup]:empty',
  );

/** What any two renders may differ in, as tests of an element and the name of an attribute. */
const ALWAYS = [
  // Lengths that come from measuring. That nothing moves is checked apart.
  (node, name) => name === 'style' && (isWindowed(node) || node.matches('[popover], [data-full]')),
  // Whether a picture has come is a matter of time.
  (_, name) => name === 'data-loaded',
];

/** What a server's markup may differ in as well. */
const BEFORE_SCRIPT = [
  // How a form reads a control. What it reads is compared instead.
  (node, name) =>
    node.matches('form, input') && /^(name|form|pattern|required|novalidate)$/.test(name),
  (node, name) => node.matches('[type=checkbox], [type=radio]') && name === 'value',
  // A server never writes a password.
  (node, name) => name === 'value' && node.matches('[type=password]'),
  // It cannot see that a tooltip only repeats the text of its control.
  (node, name) => name === 'aria-description' && node.ariaDescription === node.textContent,
  // What lets the browser do a script's work until that has come.
  (node, name) =>
    name.startsWith('data-served') || (node.matches('[type=range]') && /^(step|style)$/.test(name)),
  // Controls leave the tab order only once the arrow keys can reach them.
  (node, name) => name === 'tabindex' && node.matches(':is([role=toolbar], [role=gridcell]) *'),
  // An overlay that only a script can place, or make any use of, waits for one.
  (node, name) =>
    node.matches('[popover], dialog:has([role=combobox])') && /^(data-side|open)$/.test(name),
];

/** One line for each element and text in `root`. Ids are numbered as they come, and comments left out. */
export function pictureOf(root, isBeforeScript) {
  const allowed = isBeforeScript ? [...ALWAYS, ...BEFORE_SCRIPT] : ALWAYS;
  const lines = [];
  function draw(node, indent) {
    if (node.matches(isBeforeScript ? 'script, [type=hidden]' : 'script')) return;
    const attributes = Object.entries({
      ...Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value])),
      'data-tansy-style': undefined,
      style: inlineStyle(node) || undefined,
      ...stateOf(node),
    })
      .filter(([name, value]) => value !== undefined && !allowed.some((test) => test(node, name)))
      .map(([name, value]) => ` ${name}="${value}"`);
    lines.push(`${indent}<${node.localName}${attributes.sort().join('')}>`);
    if (!node.matches('textarea')) drawInside(node, `${indent} `);
  }
  function drawInside(parent, indent) {
    let text = '';
    for (const child of [...parent.childNodes, undefined]) {
      if (child instanceof Text) text += child.data;
      if (child && !(child instanceof Element)) continue;
      // Node and the browser have their own ICU, which may write another kind of space.
      if (text) lines.push(indent + text.replace(/\s/g, ' '));
      text = '';
      if (child && !child.matches('[data-beyond]')) draw(child, indent);
    }
  }
  drawInside(root, '');
  const ids = [];
  const number = (id) => `#${ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1}`;
  return lines.map((line) => line.replace(ID, number));
}

/** What each form in `root` would post. No server can choose a file. */
export function postsOf(root) {
  return [...root.querySelectorAll('form')]
    .flatMap((form) => [...new FormData(form)])
    .flatMap(([name, value]) => (typeof value === 'string' ? `${name}=${value}` : []));
}

/** Where each element that can be seen is, by element. */
export function placesOf(root) {
  const seen = [...root.querySelectorAll('*')].filter((node) =>
    node.checkVisibility({ opacityProperty: true }),
  );
  return new Map(
    seen.flatMap((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      // The height of rows that were never drawn is a guess.
      const isGuess = isWindowed(node) && !node.matches('[data-row]');
      if (
        node.getAnimations().some(({ playState }) => playState === 'running') ||
        node.parentElement.closest('svg')
      )
        return [];
      return [[node, isGuess ? [x, width] : [x, y, width, height]]];
    }),
  );
}
