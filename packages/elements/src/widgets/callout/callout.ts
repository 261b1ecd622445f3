import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import { type Child, html } from '@tansy/html';
import { type IconSource, iconView } from '../../shared/icons/icon-view.js';
import { optionalPart } from '../../shared/base/has-content.js';
import { type Tone, TONES } from '../../shared/base/vocabulary.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { toneGlyph } from '../../shared/icons/tone-glyph.js';
import { calloutParts as parts } from './callout.styles.js';

/** The props of a {@link Callout}. */
export interface CalloutProps extends WidgetProps {
  /** A first line in bold. */
  heading?: Child;
  /** Its content, given with `.add()`. */
  children?: Child;
  /** What its colour and its icon say. */
  tone?: Tone;
  /** An icon in place of the tone's own, or `false` for none. */
  icon?: IconSource;
  /** Content at the far end, such as a button. */
  trailing?: Child;
  /** Has a screen reader say it when it appears. Leave it off for what is part of the page. */
  live?: boolean;
}

/** A note that stands out from the page: `Callout.build().tone('warning').add('Frost tonight.')`. */
export class Callout extends PlainView<CalloutProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    heading: 'content',
    children: 'content',
    tone: { kind: TONES, default: 'accent' },
    icon: 'string',
    trailing: 'content',
    live: 'boolean',
  } as const satisfies PropDeclarations<CalloutProps>;

  view(): Child {
    const {
      heading,
      children,
      tone = 'accent',
      icon = toneGlyph(tone),
      trailing,
      live,
    } = this.props;
    return html
      .div()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .role(live ? 'alert' : 'note')
      .dataset('tone', tone)
      .add(
        icon ? iconView(icon).part(parts.icon) : null,
        html.div().part(parts.body).add(optionalPart(parts.heading, heading), children),
        optionalPart(parts.trailing, trailing),
      );
  }
}
