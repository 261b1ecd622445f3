import type { PropDeclarations } from '@tansy/core';
import { PlainView } from '@tansy/core/internal';
import { type Child, html } from '@tansy/html';
import { stamped } from '@tansy/html/internal';
import { checkLabel } from '#dev/elements';
import { type Size, SIZES, type Tone, TONES } from '../../shared/base/vocabulary.js';
import { type WidgetProps, widgetProps } from '../../shared/base/widget.js';
import { avatarParts as parts } from './avatar.styles.js';

/** The props of an {@link Avatar}. */
export interface AvatarProps extends WidgetProps {
  /** Whom or what it shows. */
  label: string;
  /** The URL of a picture. Until it has loaded, and if it fails, the initials show. */
  src?: string;
  /** What shows without a picture. By default the first letters of the label's first and last words. */
  initials?: string;
  /** Its height, which it shares with every control of that size. */
  size?: Size;
  /** Its outline. */
  shape?: 'circle' | 'square';
  /** The colour behind the initials. */
  tone?: Tone;
  /** Hides it from assistive technology, for when the name stands beside it as text. */
  decorative?: boolean;
}

function initialsOf(label: string): string {
  const words = String(label ?? '').match(/[\p{L}\p{N}]\S*/gu) ?? [];
  const ends = words.length > 1 ? [words[0]!, words.at(-1)!] : words;
  return ends.map((word) => /^.\p{M}*/u.exec(word)![0].toUpperCase()).join('');
}

function markLoaded(image: HTMLImageElement): void {
  image.removeAttribute('data-served');
  image.toggleAttribute('data-loaded', image.complete && image.naturalWidth > 0);
}

/** A small picture of a person or a thing, or its initials: `Avatar.build().label('Seed Library')`. */
export class Avatar extends PlainView<AvatarProps> {
  static parts = parts;
  static props = {
    ...widgetProps,
    label: 'string',
    src: 'string',
    initials: 'string',
    size: { kind: SIZES, default: 'medium' },
    shape: { kind: ['circle', 'square'], default: 'circle' },
    tone: { kind: TONES, default: 'accent' },
    decorative: 'boolean',
  } as const satisfies PropDeclarations<AvatarProps>;

  view(): Child {
    checkLabel(this);
    const { label, src, initials = initialsOf(label), size, shape, tone, decorative } = this.props;
    const image = html
      .img()
      .key(src)
      .part(parts.image)
      .alt('')
      .loading('lazy')
      .src(src)
      // A server's picture may have loaded, or failed, before the script came.
      .onMount(markLoaded)
      .on('load', ({ currentTarget }) => currentTarget.setAttribute('data-loaded', ''));
    return html
      .span()
      .part(parts.root)
      .id(this.props.id)
      .class(this.props.class)
      .role(decorative ? undefined : 'img')
      .aria('label', decorative ? undefined : label)
      .aria('hidden', decorative || undefined)
      .dataset('size', size)
      .dataset('shape', shape)
      .dataset('tone', tone)
      .add(initials, src ? stamped(image, () => ({ 'data-served': '' })) : null);
  }
}
