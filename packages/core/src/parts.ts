import type { Part, Style } from '@tansy/html';
import {
  type Builder,
  DECORATE,
  DEV,
  hyphenate,
  show,
  textOf,
  viewing,
  warn,
} from '@tansy/html/internal';
import type { Instance } from './instance.js';

/** The class that marks a part: `tansy-spin-entry__input`. */
export function partClass(widget: string, part: string): string {
  for (const name of [widget, part]) {
    if (/^[a-z][a-z\d-]*$/i.test(name)) continue;
    throw new TypeError(
      `${show(name)} cannot name a widget or a part. Use letters, digits and hyphens.`,
    );
  }
  const kebab = (name: string): string => hyphenate(name).replace(/^-/, '');
  return `tansy-${kebab(widget)}__${kebab(part)}`;
}

const markedEarly = /* @__PURE__ */ new WeakSet<Part>();
const customised = /* @__PURE__ */ new WeakSet<Part>();

/** Notes a use of a part, and warns once a parent customises one that was marked outside a view. */
export function notePart(part: Part, use: 'marked early' | 'customised'): void {
  (use === 'customised' ? customised : markedEarly).add(part);
  if (!markedEarly.has(part) || !customised.has(part)) return;
  warn(
    `The part ${part.className} was marked outside a view, where a parent's .styles() and ` +
      '.onPart() cannot reach it. Call .part() in view(), not in a constant or a field.',
  );
}

function definePart(widget: string, name: string, style: Style): Part {
  const className = partClass(widget, name);
  const base = textOf(style);
  const part = {
    name,
    className,
    [DECORATE](builder: Builder): Builder {
      const viewer = viewing as Partial<Instance> | undefined;
      if (DEV && !viewer) notePart(part, 'marked early');
      const owner = viewer?.recipe?.Class.parts?.[name] === part ? (viewer as Instance) : undefined;
      const override = owner?.recipe.styles?.[name] ?? '';
      builder = builder.class(className).attr('data-part', name).$extend({ base, override });
      // A page's CSS reaches into a shadow root only by `::part()`.
      if (owner?.runtime?.shadow && !owner.parent) builder = builder.attr('part', name);
      const handlers = owner?.recipe.handlers.filter((handler) => handler.part === name);
      for (const type of handlers?.length ? new Set(handlers.map((handler) => handler.type)) : []) {
        builder = builder.on(type, (event) => owner!.notifyParent(type, event, name));
      }
      return builder;
    },
  };
  return part;
}

/**
 * Names the parts of an Element and gives each its base style. Keep the result in `static parts`, and
 * mark each part in the view with `.part()`. Parents and themes can then restyle them.
 */
export function defineParts<Name extends string>(
  widget: string,
  styles: Record<Name, Style>,
): Readonly<Record<Name, Part>> {
  const entries = Object.entries<Style>(styles);
  const parts = entries.map(([name, style]) => [name, definePart(widget, name, style)]);
  return Object.fromEntries(parts) as Record<Name, Part>;
}
