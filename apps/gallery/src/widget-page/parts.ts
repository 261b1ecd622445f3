import { atom, component, start } from 'tansy-ui/core';
import { token } from 'tansy-ui/elements';
import { type Child, css, globalStyles, html, px, rem } from 'tansy-ui/html';
import { card } from '../code/code-block.js';
import { stageStyle } from '../pages/stage.js';
import { HEADER_HEIGHT } from '../shell/shell.styles.js';
import type { WidgetApi } from './api.js';
import { row, table } from './tables.js';

type Parts = Pick<WidgetApi, 'name' | 'parts'>;

const styles = {
  // It stays in sight while the tables scroll under it.
  frame: card
    .position('sticky')
    .zIndex(1)
    .insetBlockStart(`calc(${HEADER_HEIGHT} + ${token.space[2]})`)
    .boxShadow(token.shadow.small),
  specimen: stageStyle
    .paddingY(token.space[5])
    .minBlockSize(rem(2))
    .maxBlockSize('38vh')
    .overflowY('auto'),
  absent: css()
    .position('absolute')
    .inset('auto', 0, 0)
    .padding(px(2), token.space[3])
    .background(token.color.sunken)
    .color(token.color.textMuted)
    .fontSize(token.fontSize[2])
    .textAlign('center')
    .state(':empty', css().padding(0)),
  outline: css()
    .outline(px(2), 'dashed', token.color.danger, '!important' as string)
    .outlineOffset(px(-1)),
  still: css()
    .inlineSize('100%')
    .selector(
      '& dialog[open]',
      css()
        .position('static')
        .blockSize('auto')
        .maxInlineSize('100%')
        .margin('auto')
        .animation('none'),
    ),
};

/** A picture of an open modal, which would keep the pointer from the tables if it were real. */
export function still(open: Child): Child {
  const draw = (node: HTMLElement) => {
    // Off the page, it renders and does not open. It runs on so that its styles stay.
    const apart = document.createElement('div');
    const app = start(
      component(() => () => open),
      apart,
    );
    const copy = apart.querySelector('dialog')!.cloneNode(true) as HTMLDialogElement;
    copy.setAttribute('open', '');
    node.append(copy);
    return app.dispose;
  };
  return html
    .div()
    .dataset('live', '')
    .inert()
    .aria('hidden', true)
    .style(styles.still)
    .onMount(draw);
}

/** Tables of parts under a specimen. Pointing at a row, or focusing it, outlines its part there. */
export const PartTables = component(function PartTables(props: {
  widgets: Parts[];
  specimen: Child;
}) {
  const absent = atom('');
  let unmark: (() => void) | undefined;

  function mark(part?: Parts['parts'][number]): void {
    unmark?.();
    unmark = undefined;
    absent.set('');
    if (!part) return;
    // Toasts show outside the example that opens them.
    const selector = `.${part.class}:is([data-live] *, [data-example] *, [class*=tansy-toast__])`;
    unmark = globalStyles({ [selector]: styles.outline });
    const shows = (node: Element) =>
      node.checkVisibility() || getComputedStyle(node).display === 'contents';
    const here = [...document.querySelectorAll(`${selector}:is([data-specimen] *, :not(main *))`)];
    if (!here.some(shows)) absent.set(`“${part.name}” does not show now.`);
  }

  const tableOf = ({ name, parts }: Parts) =>
    table(
      `${name} part`,
      'What it is',
      parts.map((part) =>
        row(part.name, part.doc, part.class)
          .tabindex(0)
          .on('pointerenter', () => mark(part))
          .on('focus', () => mark(part))
          .on('pointerleave', () => mark())
          .on('blur', () => mark()),
      ),
    );

  return () =>
    html
      .div()
      .onMount(() => () => unmark?.())
      .add(
        html
          .div()
          .style(styles.frame)
          .add(
            html.div().dataset('specimen', '').style(styles.specimen).add(props.specimen),
            html.div().role('status').style(styles.absent).add(absent.get()),
          ),
        props.widgets.map(tableOf),
      );
});
