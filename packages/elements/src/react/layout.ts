import { Tier, weighted } from '@tansy/html/internal';
import { CONTENT, HOST } from './tags.js';

const parts = (...names: string[]): string => names.map((name) => `.tansy-${name}`).join();
const BODIES = /* @__PURE__ */ parts('card__body', 'dialog__body', 'drawer__body', 'popover__body');
// Until it hydrates, a server's markup has these among the children.
const SHOWN = ':not(template,style)';

/** A rule for the children of `parent` that match `child`, or stand at one `edge`, were there no wrappers. */
function through(parent: string, child: string, body: string, edge = ''): string {
  const inside = `:is(${parent})>${CONTENT}>`;
  const selector = `${inside}${child}${edge},${inside}${HOST}${edge}>${child}${edge}`;
  // It stands in for a rule that follows the child's own.
  return `${weighted(selector, Tier.base + 1)}{${body}}`;
}

/** Gives the two wrappers no box, and repeats through them what the widgets' styles say of direct children. */
export const layoutRules = (): string =>
  [
    `${weighted(`${HOST},${CONTENT}`, Tier.base)}{display:contents}`,
    through(BODIES, '*', 'margin-block-start:0', `:nth-child(1 of ${SHOWN})`),
    through(BODIES, '*', 'margin-block-end:0', `:nth-last-child(1 of ${SHOWN})`),
    through(parts('card__media'), 'img', 'inline-size:100%'),
    through(
      `span[aria-hidden=true],${parts('icon__root')}`,
      '*',
      'inline-size:100%;block-size:100%;object-fit:contain',
    ),
    through(
      parts('flexbox__root'),
      `${parts('flexbox__root')}[data-full]`,
      'inline-size:auto;block-size:auto',
    ),
    // Written out, since `token` would bring the whole table.
    through(parts('toolbar__root'), '[role=separator]', 'margin:var(--tansy-space-1,0.25rem)'),
  ].join('');
