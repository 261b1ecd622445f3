import { atom, component, effect } from 'tansy-ui/core';
import { Entry, token } from 'tansy-ui/elements';
import { css, html, px } from 'tansy-ui/html';

interface Props {
  label: string;
  value: string;
  /** The CSS property that the value has to suit, if any. */
  property?: string;
  placeholder?: string;
  /** Takes the value, or says what is wrong with it. */
  take: (text: string) => string | undefined;
}

const swatch = css()
  .boxSizing('border-box')
  .size(px(24))
  .padding(0)
  .border(px(1), 'solid', token.color.borderStrong)
  .borderRadius(token.radius.small)
  .overflow('hidden')
  .background('none')
  .cursor('pointer')
  .selector('&::-webkit-color-swatch-wrapper', css().padding(0))
  .selector('&::-webkit-color-swatch', css().border(0))
  .selector('&::-moz-color-swatch', css().border(0));

let canvas: OffscreenCanvasRenderingContext2D | undefined;

/** Any CSS colour as the six hex digits that a native picker takes. */
function hexOf(color: string): string {
  if (/^#[\da-f]{6}/i.test(color)) return color.slice(0, 7);
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  canvas.reset();
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  const rgb = canvas.getImageData(0, 0, 1, 1).data.slice(0, 3);
  return `#${Array.from(rgb, (part) => part.toString(16).padStart(2, '0')).join('')}`;
}

/** A field that gives its text when it is committed, and keeps text that is refused. A colour has a picker. */
export const ValueField = component(function ValueField(props: Props) {
  const text = atom(props.value);
  const error = atom<string | undefined>(undefined);
  effect(() => {
    text.set(props.value);
    error.set(undefined);
  });

  function commit(given: string): void {
    const { property, take } = props;
    const suits = !property || !given || CSS.supports(property, given);
    error.set(suits ? take(given) : `“${given}” is not a value of ${property}.`);
  }

  return ({ label, value, property, placeholder }) => {
    const picker =
      property === 'color' &&
      html
        .input()
        .type('color')
        .style(swatch)
        .aria('label', `Pick ${label}`)
        .value(hexOf(value || placeholder || ''))
        .on('change', ({ currentTarget }) => commit(currentTarget.value));
    return Entry.build()
      .label(label)
      .size('small')
      .autocomplete('off')
      .placeholder(placeholder)
      .leading(picker)
      .bind(text)
      .error(error.get())
      .styles({ root: css().inlineSize('100%'), leading: css().paddingInlineStart(px(1)) })
      .onPart('input', 'change', () => commit(text.get().trim()));
  };
});
