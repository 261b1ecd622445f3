import { token } from 'tansy-ui/elements';
import { type Child, css, html, type HtmlBuilder, percent, px } from 'tansy-ui/html';
import { card } from '../code/code-block.js';
import { english, withCode } from '../pages/typography.js';
import { slugOf } from '../router.js';
import { hairline, ring } from '../shell/shell.styles.js';
import type { Exported, WidgetApi } from './api.js';

const cell = css()
  .padding(token.space[2], token.space[4])
  .textAlign('start')
  .verticalAlign('baseline');
const mono = css().fontFamily(token.font.mono).fontSize(token.fontSize[2]).overflowWrap('anywhere');
const styles = {
  table: css()
    .inlineSize(percent(100))
    .tableLayout('fixed')
    .borderCollapse('collapse')
    .fontSize(token.fontSize[3]),
  head: cell
    .fontWeight(token.fontWeight.medium)
    .background(token.color.sunken)
    .firstChild(css().inlineSize([percent(40), percent(27)])),
  name: cell.merge(mono).fontWeight(token.fontWeight.medium),
  text: cell.merge(english).paddingInlineStart(0).overflowWrap('break-word'),
  detail: mono
    .marginBlockStart(px(2))
    .color(token.color.textMuted)
    .fontSize(token.fontSize[1])
    .fontWeight(token.fontWeight.regular),
  row: css()
    .borderBlockStart(hairline)
    .state(':target, [tabindex]:is(:hover, :focus)', css().background(token.color.sunken))
    .focusVisible(ring.outlineOffset(px(-2))),
};

/** A row: a name, what it does, and a quieter line under that. */
export function row(name: string, text: string, detail?: string): HtmlBuilder<'tr'> {
  const more = detail && html.div().dir('ltr').translate('no').style(styles.detail).add(detail);
  return html
    .tr()
    .style(styles.row)
    .add(
      html.th().scope('row').translate('no').style(styles.name).add(name),
      html.td().style(styles.text).add(withCode(text), more),
    );
}

/** A table of two columns. */
export function table(first: string, second: string, rows: Child[]): HtmlBuilder<'div'> {
  const head = html.th().scope('col').style(styles.head);
  const top = html
    .thead()
    .add(html.tr().add(head.add(first), head.style(css().paddingInlineStart(0)).add(second)));
  return html
    .div()
    .style(card, css().marginBlockStart(token.space[4]))
    .add(html.table().style(styles.table).add(top, html.tbody().add(rows)));
}

/** A widget's props. */
export function propsTable({ name: widget, props }: WidgetApi): Child {
  const rows = props.map(({ name, type, kind, doc, required, default: fallback }) => {
    const keywords =
      Array.isArray(kind) &&
      !type.includes('<') &&
      kind.map((word) => (typeof word === 'string' ? `'${word}'` : word)).join(' | ');
    const detail =
      (keywords || type) +
      (required
        ? ', required'
        : fallback === undefined
          ? ''
          : ` = ${JSON.stringify(fallback).replaceAll('"', "'")}`);
    return row(name, doc, detail).id(slugOf(`${widget} ${name}`));
  });
  return table(`${widget} prop`, 'What it does', rows);
}

const MAX_TYPE = 400;

/** A type, cut short where the compiler has spelled out a long list such as every tag. */
export function shortened(type: string): string {
  const end = type.length > MAX_TYPE ? type.lastIndexOf('; ', MAX_TYPE / 2) : -1;
  return end < 0 ? type : `${type.slice(0, end)}; … }`;
}

/** The members of an exported type, under the heading `first`. */
export function membersTable(first: string, members: Exported['members'] = []): HtmlBuilder<'div'> {
  const rows = members.map(({ name, optional, doc, type }) =>
    row(name + (optional ? '?' : ''), doc, shortened(type)),
  );
  return table(first, 'What it is', rows);
}

/** A widget's events. */
export function eventsTable({ name: widget, events }: WidgetApi): Child {
  return (
    events.length > 0 &&
    table(
      `${widget} event`,
      'When it comes',
      events.map(({ name, doc, type }) => row(name, doc, type)),
    )
  );
}
