import { afterName, attribute, attributeOf, type Tag, tagsOf } from './tags.js';

/** What differs between the pages of one template. */
interface Filling {
  readonly head: string;
  readonly html: string;
  /** Whether `head` has a title, in place of the template's. */
  readonly hasTitle: boolean;
  readonly lang: string | undefined;
  readonly dir: string | undefined;
  readonly nonce: string | undefined;
}

/** index.html, ready to be filled. */
export interface Template {
  readonly lang: string | undefined;
  fill(filling: Filling): string;
}

/** A stretch of the template, and what takes its place. `undefined` keeps it. */
type Slot = readonly [start: number, end: number, write: (filling: Filling) => string | undefined];

function missing(what: string): never {
  throw new Error(`tansy(): index.html has no ${what}. Add it, so that pages can be made from it.`);
}

function closingOf(opening: Tag, tags: readonly Tag[]): Tag | undefined {
  let depth = 0;
  return tags.slice(tags.indexOf(opening)).find(({ name }) => {
    if (name === opening.name) depth++;
    return name === `/${opening.name}` && --depth === 0;
  });
}

function attributeSlot(tag: Tag, name: 'lang' | 'dir' | 'nonce'): Slot {
  const { start = afterName(tag), end = start } = attributeOf(tag, name) ?? {};
  return [start, end, (filling) => attribute(name, filling[name]) || undefined];
}

function needsNonce(tag: Tag): boolean {
  if (tag.name !== 'link') return tag.name === 'script' || tag.name === 'style';
  return /stylesheet|preload/i.test(attributeOf(tag, 'rel')?.value ?? '');
}

/** Finds the places in a page that each request fills. `target` is the id of the app's element. */
export function readTemplate(page: string, target: string): Template {
  const all = tagsOf(page);
  const opening =
    all.find((tag) => attributeOf(tag, 'id')?.value === target) ??
    missing(`<div id="${target}"></div>`);
  const closing = closingOf(opening, all) ?? missing(`</${opening.name}> that closes #${target}`);
  const tags = all.filter(({ start }) => start < opening.end || start >= closing.start);
  const root = tags.find(({ name }) => name === 'html') ?? missing('<html>');
  const headEnd = (tags.find(({ name }) => name === '/head') ?? missing('</head>')).start;
  const title = tags.find(({ name, start }) => name === 'title' && start < headEnd);
  const slots: Slot[] = [
    attributeSlot(root, 'lang'),
    attributeSlot(root, 'dir'),
    ...tags.filter(needsNonce).map((tag) => attributeSlot(tag, 'nonce')),
    [headEnd, headEnd, ({ head }) => head],
    [opening.end, closing.start, ({ html }) => html],
  ];
  if (title) slots.push([title.start, title.end, ({ hasTitle }) => (hasTitle ? '' : undefined)]);
  slots.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return {
    lang: attributeOf(root, 'lang')?.value || undefined,
    fill(filling) {
      let text = '';
      let at = 0;
      for (const [start, end, write] of slots) {
        text += page.slice(at, start) + (write(filling) ?? page.slice(start, end));
        at = end;
      }
      return text + page.slice(at);
    },
  };
}
