import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import { type Child, html } from '@tansy/html';
import { type IconSource, iconView } from '../../shared/icons/icon-view.js';
import { type Tone, TONES } from '../../shared/base/vocabulary.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { badgeParts as parts } from './badge.styles.js';

/** The props of a {@link Badge}. */
export interface BadgeProps extends WidgetProps {
  /** A status or a count. */
  text: string | number;
  /** An icon before the text. */
  icon?: IconSource;
  /** What its colour says. */
  tone?: Tone;
  /** How much it stands out. */
  variant?: 'soft' | 'solid' | 'outline';
}

/** A small status or count: `Badge.build().text('Paid').tone('success')`. */
export class Badge extends PlainView<BadgeProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    text: 'string',
    icon: 'string',
    tone: { kind: TONES, default: 'neutral' },
    variant: { kind: ['soft', 'solid', 'outline'], default: 'soft' },
  } as const satisfies PropDeclarations<BadgeProps>;

  view(): Child {
    const { text, icon, tone, variant } = this.props;
    return html
      .span()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .dataset('tone', tone)
      .dataset('variant', variant)
      .add(icon ? iconView(icon).part(parts.icon) : null, html.span().part(parts.text).add(text));
  }
}
