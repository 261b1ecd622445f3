import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import { type Child, html } from '@tansy/html';
import { hasContent, optionalPart } from '../../shared/base/has-content.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { cardParts as parts } from './card.styles.js';

/** The props of a {@link Card}. */
export interface CardProps extends WidgetProps {
  /** The title. */
  heading?: Child;
  /** A quieter line under the heading. */
  subheading?: Child;
  /** The heading's rank in the page's outline. It does not change the look. */
  level?: 1 | 2 | 3 | 4 | 5 | 6;
  /** Content at the far end of the heading's row. */
  trailing?: Child;
  /** A picture at the top. */
  media?: Child;
  /** Its content, given with `.add()`. */
  children?: Child;
  /** A row at the foot, such as actions. */
  footer?: Child;
  /** How it is set off from the page. */
  variant?: 'outline' | 'raised' | 'soft';
}

/** A box for things that belong together: `Card.build().heading('Order').add(…)`. */
export class Card extends PlainView<CardProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    heading: 'content',
    subheading: 'content',
    level: { kind: [1, 2, 3, 4, 5, 6], default: 3 },
    trailing: 'content',
    media: 'content',
    children: 'content',
    footer: 'content',
    variant: { kind: ['outline', 'raised', 'soft'], default: 'outline' },
  } as const satisfies PropDeclarations<CardProps>;

  view(): Child {
    const { heading, subheading, level, trailing, media, children, footer, variant } = this.props;
    const titles = html
      .div()
      .add(
        optionalPart(parts.heading, heading, html.div().role('heading').aria('level', level)),
        optionalPart(parts.subheading, subheading),
      );
    const header = html
      .div()
      .part(parts.header)
      .add(titles, optionalPart(parts.trailing, trailing));
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .dataset('variant', variant)
      .add(
        optionalPart(parts.media, media),
        hasContent([heading, subheading, trailing]) && header,
        optionalPart(parts.body, children),
        optionalPart(parts.footer, footer),
      );
  }
}
