import type { Part, Style } from '@tansy/html';
import {
  advice,
  type Builder,
  DECORATE,
  familiesIn,
  fault,
  hyphenate,
  SheetLook,
  show,
  textOf,
  viewing,
} from '@tansy/html/internal';
import type { Instance } from './instance.js';

/** The class that marks a part: `tansy-spin-entry__input`. */
export function partClass(widget: string, part: string): string {
  for (const name of [widget, part]) {
    if (/^[a-z][a-z\d-]*$/i.test(name)) continue;
    throw fault(
      `${show(name)} cannot name a widget or a part.`,
      advice('Use letters, digits and hyphens.'),
    );
  }
  const kebab = (name: string): string => hyphenate(name).replace(/^-/, '');
  return `tansy-${kebab(widget)}__${kebab(part)}`;
}

function definePart(widget: string, name: string, style: Style): Part {
  const className = partClass(widget, name);
  const base = textOf(style);
  const classList = [className, ...familiesIn(base)].join(' ');
  // Most builders have no other style, and can share this.
  const plain = new SheetLook(base, '', '');
  const owns = (host: Partial<Instance>): boolean => host.recipe?.Class.parts?.[name] === part;

  /** Adds the base style, and the styles and handlers that the owner's parent gave. */
  function dress(builder: Builder, owner?: Instance): Builder {
    const { styles, classes, handlers = [] } = owner?.recipe ?? {};
    const own = builder.$look?.style ?? '';
    const override = styles?.[name] ?? '';
    builder = builder.class(classes?.[name]).$copy();
    builder.$look = own || override ? new SheetLook(base, own, override) : plain;
    // A page's CSS reaches into a shadow root only by `::part()`.
    if (owner?.runtime?.shadow && !owner.parent) builder = builder.attr('part', name);
    let types: Set<string> | undefined;
    for (const { part: target, type } of handlers) {
      if (target !== name || types?.has(type)) continue;
      (types ??= new Set()).add(type);
      builder = builder.on(type, (event) => owner!.notifyParent(type, event, name));
    }
    return builder;
  }

  /** A builder in a constant or a field has no owner yet, so it looks for one whenever it is read. */
  const dressLater = (builder: Builder): Builder =>
    new Proxy(builder, {
      get(_, key: keyof Builder) {
        let owner = viewing as Instance | undefined;
        // As content, it is read in the view of a container.
        while (owner && !owns(owner)) owner = owner.parent;
        if (owner) return dress(builder, owner)[key];
        return key === '$copy' ? () => dressLater(builder.$copy()) : builder[key];
      },
    });

  const part: Part = {
    name,
    className,
    [DECORATE](builder: Builder): Builder {
      const owner = viewing && owns(viewing) ? (viewing as Instance) : undefined;
      builder = dress(builder.class(classList).attr('data-part', name), owner);
      return viewing ? builder : dressLater(builder);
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
