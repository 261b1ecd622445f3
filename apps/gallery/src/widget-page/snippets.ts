import type { Values } from '@tansy/elements/gallery/page';
import type { WidgetApi } from './api.js';

/** The labels of the Buttons that a sample's prop stands for, if it does. */
export function buttonLabels(prop: string, value: unknown): string[] | undefined {
  if (prop === 'trigger') return [String(value)];
  return prop === 'children' && Array.isArray(value) ? value : undefined;
}

/** A value as TypeScript source. */
export function literal(value: unknown): string {
  if (typeof value === 'string')
    return `'${JSON.stringify(value)
      .slice(1, -1)
      .replace(/\\"|'/g, (found) => (found === "'" ? "\\'" : '"'))}'`;
  if (Array.isArray(value)) {
    const items = value.map(literal);
    return items.join().length < 50
      ? `[${items.join(', ')}]`
      : `[\n${items.map((item) => `    ${item},\n`).join('')}  ]`;
  }
  if (typeof value !== 'object' || !value) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, inner]) => `${key}: ${literal(inner).replace(/\n\s*/g, ' ')}`)
    .join(', ')} }`;
}

/** The builder's method for a prop. A widget with no `trigger` of its own wraps that as its content. */
export function methodOf({ props }: WidgetApi, prop: string): string {
  return prop === 'children' || !props.some(({ name }) => name === prop) ? 'add' : prop;
}

/** The props builder that gives a widget these props. */
function builderCode(api: WidgetApi, values: Values): string {
  const calls = Object.entries(values).map(([prop, value]) => {
    const given = buttonLabels(prop, value)?.map(
      (label) => `Button.build().label(${literal(label)})`,
    ) ?? [value === true ? '' : literal(value)];
    return given.map((each) => `\n  .${methodOf(api, prop)}(${each})`).join('');
  });
  return `${api.name}.build()${calls.join('')}`;
}

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** The markup that gives its custom element the same props. */
function markupCode(api: WidgetApi, values: Values): string {
  const { tag, props } = api;
  const { children = '', trigger, ...others } = values;
  const attributes = Object.entries(others).map(([prop, value]) => {
    const { attribute } = props.find(({ name }) => name === prop)!;
    if (value === true) return attribute;
    if (typeof value === 'object')
      return `${attribute}='${escape(JSON.stringify(value)).replaceAll("'", '&#39;')}'`;
    return `${attribute}="${escape(String(value as string)).replaceAll('"', '&quot;')}"`;
  });
  const opener = trigger
    ? `<button${methodOf(api, 'trigger') === 'add' ? '' : ' slot="trigger"'}>${escape(trigger as string)}</button>`
    : '';
  const inside = buttonLabels('children', children)?.map(
    (label) => `<tansy-button>${escape(label)}</tansy-button>`,
  ) ?? [escape(children as string)];
  const content = [opener, ...inside]
    .filter(Boolean)
    .map((line) => `\n  ${line}`)
    .join('');
  return `<${tag}${attributes.map((each) => `\n  ${each}`).join('')}${attributes.length ? '\n' : ''}>${content}${content && '\n'}</${tag}>`;
}

/** The code for a widget with these props, as a builder and as a tag. */
export function codeOf(api: WidgetApi, values: Values) {
  return { builder: builderCode(api, values), markup: markupCode(api, values) };
}
