import type { PropDeclarations } from '@tansy/core';
import { type Child, css, url } from '@tansy/html';
import { type Size, SIZES, type Tone, TONES } from '../../shared/base/vocabulary.js';
import { Widget, type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { type IconSource, iconView, isAddress } from '../../shared/icons/icon-view.js';
import { iconParts } from './icon.styles.js';

/** The props of an {@link Icon}. */
export interface IconProps extends WidgetProps {
  /** What to draw: a Lucide icon, any SVG, or the URL of a picture. */
  icon: IconSource;
  /** What the icon means. Without it the icon is decoration, hidden from assistive technology. */
  label?: string;
  /** A fixed size. Without it the icon is as large as the text around it. */
  size?: Size;
  /** Its colour. Without it the icon takes the colour of the text around it. */
  tone?: Tone;
  /** Paints a picture from a URL in the text's colour, in place of its own. A `tone` implies it. */
  tinted?: boolean;
}

/** A small picture that sits in a line of text: `Icon.build().icon(Plus)`. */
export class Icon extends Widget<IconProps> {
  /** @internal It needs no label. */
  static checksLabel = false;
  static parts = iconParts;
  static props = {
    ...widgetProps,
    icon: 'string',
    label: 'string',
    size: SIZES,
    tone: TONES,
    tinted: 'boolean',
  } as const satisfies PropDeclarations<IconProps>;

  view(): Child {
    const { icon, label, size, tone, tinted = Boolean(tone), id } = this.props;
    const mask = tinted && icon && isAddress(icon) ? url(String(icon)) : undefined;
    return iconView(icon)
      .part(iconParts.root)
      .id(id)
      .class(this.props.class)
      .style(mask && css().variable('--_picture', mask))
      .dataset('size', size)
      .dataset('tone', tone)
      .dataset('tinted', mask && '')
      .when(label, (box) => box.role('img').aria('label', label).aria('hidden', undefined));
  }
}
