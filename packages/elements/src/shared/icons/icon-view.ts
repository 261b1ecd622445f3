import { warnOfIconMarkup } from '#dev/elements';
import { type Child, html, type HtmlBuilder, svg, type SvgBuilder } from '@tansy/html';

/** The shapes of a 24 by 24 line drawing, as `lucide` exports each of its icons. */
type IconNode = [tag: string, attributes: Record<string, string | number | undefined>][];

/** A Lucide icon, an `svg.svg()` builder, an `<svg>` from `unsafeHtml()`, or the URL of a picture. */
export type IconSource = IconNode | string | URL | Exclude<Child, number | bigint>;

const drawn = new WeakMap<IconNode, Child>();

function isLucide(source: IconSource): source is IconNode {
  return (
    Array.isArray(source) &&
    source.every((shape) => Array.isArray(shape) && typeof shape[0] === 'string')
  );
}

function drawShape([tag, attributes]: IconNode[number]): Child {
  let shape: SvgBuilder<'path'> = svg[tag as 'path']();
  for (const name in attributes) shape = shape.attr(name, attributes[name]);
  return shape;
}

function drawLucide(shapes: IconNode): Child {
  if (!drawn.has(shapes)) {
    const frame = svg.svg().viewBox('0 0 24 24').fill('none').stroke('currentColor');
    const pen = frame.strokeWidth(2).strokeLinecap('round').strokeLinejoin('round');
    drawn.set(shapes, pen.add(...shapes.map(drawShape)));
  }
  return drawn.get(shapes);
}

/** Whether the source is the address of a picture. */
export function isAddress(source: IconSource): source is string | URL {
  return typeof source === 'string' || source instanceof URL;
}

function draw(source: IconSource): Child {
  if (!source) return null;
  if (!isAddress(source)) return isLucide(source) ? drawLucide(source) : source;
  const address = String(source);
  if (!address.trimStart().startsWith('<')) return html.img().alt('').src(address);
  warnOfIconMarkup(address);
  return null;
}

/** A decorative icon as plain markup, which costs no Element. Give it a part built on `iconBox`. */
export function iconView(source: IconSource): HtmlBuilder<'span'> {
  return html.span().aria('hidden', true).add(draw(source));
}
