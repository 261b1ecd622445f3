import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import { type Child, html } from '@tansy/html';
import { checkLabel } from '#dev/elements';
import { CROSS, glyph } from '../../shared/icons/glyph.js';
import { type IconSource, iconView } from '../../shared/icons/icon-view.js';
import type { LocaleProps } from '../../i18n/language.js';
import { spoken } from '../../i18n/spoken.js';
import { ignoreRepeats } from '../../shared/base/repeat-clicks.js';
import { type Tone, TONES } from '../../shared/base/vocabulary.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { stringsFor } from '../../i18n/translations.js';
import { tagStrings } from './tag.strings.js';
import { tagParts as parts } from './tag.styles.js';

/** The props of a {@link Tag}. */
export interface TagProps extends WidgetProps, LocaleProps {
  /** The text. */
  label: string;
  /** An icon before the label. */
  icon?: IconSource;
  /** What its colour says. */
  tone?: Tone;
  /** Has a button that asks for it to be removed. */
  removable?: boolean;
  /** Takes that button out of use. */
  disabled?: boolean;
}

/** The events of a {@link Tag}. */
export interface TagEvents {
  /** The user asked for it to go. It carries the label. */
  remove: string;
}

/** Hands the focus to the next Tag, or the last, when the one that has it goes. */
function passFocus(button: HTMLElement): () => void {
  return () => {
    // In React, each Tag has a host of its own.
    const list = button.parentElement!.parentElement?.closest(':not(tansy-host)');
    if (!button.matches(':focus')) return;
    const others = [
      ...(list?.querySelectorAll<HTMLElement>(`.${parts.remove.className}:enabled`) ?? []),
    ];
    const at = others.indexOf(button);
    queueMicrotask(() => (others[at + 1] ?? others[at - 1])?.focus());
  };
}

/** A keyword or a filter, which may be removable: `Tag.build().label('Herbs').removable()`. */
export class Tag extends PlainView<TagProps, TagEvents> {
  static parts = parts;
  static props = {
    ...widgetProps,
    locale: 'string',
    label: 'string',
    icon: 'string',
    tone: { kind: TONES, default: 'neutral' },
    removable: 'boolean',
    disabled: 'boolean',
  } as const satisfies PropDeclarations<TagProps>;
  static events = ['remove'] as const;

  view(): Child {
    checkLabel(this);
    const { label, icon, tone, removable, disabled, locale } = this.props;
    const remove = html
      .button()
      .part(parts.remove)
      .type('button')
      .disabled(!!disabled)
      .on('click', (event) => (ignoreRepeats(event), this.raise('remove', label)))
      .onMount(passFocus)
      .add(glyph(CROSS));
    return html
      .span()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .dataset('tone', tone)
      .add(
        icon ? iconView(icon).part(parts.icon) : null,
        html.span().part(parts.label).add(label),
        removable &&
          spoken(remove, locale, (language) =>
            stringsFor(language, 'tag', tagStrings).remove(label),
          ),
      );
  }
}
