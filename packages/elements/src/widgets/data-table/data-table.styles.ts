import { defineParts } from '@tansy/core';
import { calc, css, em, keyframes, px } from '@tansy/html';
import { checkboxLook } from '../../shared/toggles/checkbox-look.js';
import { token } from '../../tokens/token.js';
import { visuallyHidden } from '../../shared/base/hidden.styles.js';
import { focusRing, typeBase, withMotion, tightRadius } from '../../shared/base/shared.styles.js';
import { windowRow, windowScroller } from '../../shared/windowing/row-window.styles.js';
import { family } from '../../shared/base/family.styles.js';

const { color, space, controlHeight } = token;
const hairline = `${token.borderWidth.thin} solid ${color.border}`;
const innerRing = focusRing.outlineOffset(px(-2)).borderRadius(token.radius.small);
const pulse = /* @__PURE__ */ keyframes({ to: css().opacity(0.15) });
const wide = css().essential(css().minInlineSize('var(--least)'));
const tracks = css().essential(css().display('grid').gridTemplateColumns('var(--columns)'));
const rowHeight = (height: string) => css().minBlockSize(calc(height, '+', space[1]));

const cell = rowHeight(controlHeight.medium)
  .essential(
    css()
      .boxSizing('border-box')
      .position('relative')
      .display('flex')
      .alignItems('center')
      .minInlineSize(0)
      .overflow('clip')
      .state('[data-pinned]', css().position('sticky').zIndex(1)),
  )
  .gap(space[2])
  .padding(0, space[3])
  .backgroundColor('inherit')
  .state('[data-size=small] > * > * > * > *', rowHeight(controlHeight.small))
  .state('[data-size=large] > * > * > * > *', rowHeight(controlHeight.large))
  .state('[data-align=end]', css().justifyContent('end').fontVariantNumeric('tabular-nums'))
  .state('[data-align=center]', css().justifyContent('center'))
  .state('[data-align=check]', css().padding(0))
  .state('[data-pinned=start][data-edge]', css().borderInlineEnd(hairline))
  .state('[data-pinned=end][data-edge]', css().borderInlineStart(hairline))
  .focusVisible(innerRing);

/** The parts of a DataTable. */
export const dataTableParts = /* @__PURE__ */ defineParts('data-table', {
  /** The frame around the grid and the footer. */
  root: typeBase
    .essential(
      css()
        .position('relative')
        .isolation('isolate')
        .display('flex')
        .flexDirection('column')
        .minInlineSize(0)
        .maxInlineSize('100%'),
    )
    .inlineSize('100%')
    .overflow('clip')
    .border(hairline)
    .merge(family('surface'))
    .borderRadius(tightRadius('surface'))
    .backgroundColor(color.surface)
    .state('[data-size=small]', css().fontSize(token.fontSize[2]))
    .state('[data-size=large]', css().fontSize(token.fontSize[4])),
  /** The box that scrolls. */
  grid: windowScroller
    .essential(css().overflowX('auto').maxBlockSize('min(36rem, 80vh)'))
    .scrollbarWidth('thin'),
  /** The header, which stays at the top. */
  head: wide.essential(css().position('sticky').insetBlockStart(0).zIndex(2)),
  /** The row of column headers. */
  headRow: tracks.backgroundColor(color.sunken).borderBlockEnd(hairline),
  /** The header of one column. */
  header: cell
    .gap(space[1])
    .color(color.textMuted)
    .fontWeight(token.fontWeight.medium)
    .userSelect('none')
    .state('[data-align=end]', css().flexDirection('row-reverse').justifyContent('flex-start'))
    .state('[data-sortable]', css().cursor('pointer'))
    .state('[data-sortable]:hover, [aria-sort]', css().color(color.text)),
  /** The label of a column that hides it. */
  hiddenLabel: css().essential(visuallyHidden),
  /** The arrow that shows the order. */
  arrow: css()
    .display('flex')
    .flex('none')
    .opacity(0)
    .state(':is(:hover, :focus-visible):not([aria-sort]) > *', css().opacity(0.5))
    .state('[aria-sort] > *', css().opacity(1).color(color.accentText))
    .state('[aria-sort=descending] > *', css().scale('1 -1')),
  /** The handle that changes the width of a column. */
  resizer: css()
    .essential(
      css()
        .position('absolute')
        .insetBlock(0)
        .insetInlineEnd(0)
        .inlineSize(px(10))
        .touchAction('pan-y pinch-zoom')
        .state('[data-pinned=end] > *', css().insetInline(0, 'auto')),
    )
    .cursor('col-resize')
    .media('(pointer: coarse)', css().inlineSize(px(20)))
    .after(
      css()
        .content('""')
        .position('absolute')
        .insetBlock('28%')
        .insetInlineEnd(0)
        .borderInlineEnd(hairline),
    )
    .state(':last-child > *, [data-pinned] > *', css().after(css().opacity(0)))
    .state(
      ':hover, :active',
      css().after(css().opacity(1).insetBlock(0).borderInlineEnd(px(2), 'solid', color.accent)),
    )
    .state('[data-pinned=end] > *', css().after(css().insetInline(0, 'auto'))),
  /** Holds the rows. */
  body: wide,
  /** One row. */
  row: tracks
    .merge(windowRow)
    .contain('layout style')
    .backgroundColor(color.surface)
    .borderBlockEnd(hairline)
    .state(':last-child', css().borderBlockEndColor('transparent'))
    .media(
      '(hover: hover)',
      css().state(':hover:not([aria-selected=true])', css().backgroundColor(color.sunken)),
    )
    .state('[aria-selected=true]', css().backgroundColor(color.accentSoft)),
  /** One cell. */
  cell: cell
    .state('[data-editable]', css().cursor('cell'))
    // It listens for an input method, and so would show a caret.
    .state('[data-editable]:focus:not([data-editing])', css().caretColor('transparent'))
    .state('[data-editing]', css().padding(space[1]).cursor('auto')),
  /** The text of a cell or a header. */
  text: css()
    .overflow('hidden')
    .textOverflow('ellipsis')
    .whiteSpace('nowrap')
    .unicodeBidi('plaintext'),
  /** Holds the control of a cell that is being edited. */
  editor: css()
    .display('grid')
    .gridTemplateColumns('minmax(0, 1fr)')
    .flex(1)
    .minInlineSize(0)
    .variable('--tansy-field-width', '100%')
    .child('*', css().minInlineSize(0)),
  /** What is pressed to select a row, or all of them. */
  check: css()
    .display('grid')
    .placeItems('center')
    .flex(1)
    .alignSelf('stretch')
    .cursor('pointer')
    .userSelect('none')
    .focusVisible(innerRing),
  /** The box and tick in it. */
  mark: checkboxLook,
  /** The line that shows while rows load. */
  progress: css()
    .position('absolute')
    .insetInline(0)
    .insetBlockStart(0)
    .zIndex(3)
    .borderBlockStart(px(2), 'solid', color.accent)
    .merge(withMotion(css().animation(pulse, '700ms', 'infinite', 'alternate'))),
  /** What shows in place of rows. */
  empty: css().padding(space[7], space[4]).textAlign('center').color(color.textMuted),
  /** The bar below the rows. */
  footer: css()
    .boxSizing('border-box')
    .display('flex')
    .flexWrap('wrap')
    .alignItems('center')
    .gap(space[2], space[3])
    .padding(space[2], space[3])
    .borderBlockStart(hairline)
    .fontSize(token.fontSize[2])
    .essential(css().state('[data-quiet]', visuallyHidden)),
  /** How many rows there are, and how many are selected. */
  status: css()
    .display('flex')
    .gap(space[3])
    .marginInlineEnd('auto')
    .color(color.textMuted)
    .fontVariantNumeric('tabular-nums'),
  /** The button that saves CSV. */
  download: family('button')
    .display('flex')
    .alignItems('center')
    .gap(em(0.4))
    .blockSize(controlHeight.small)
    .padding(0, space[2])
    .border(0)
    .borderRadius(token.radius.control)
    .background('none')
    .font('inherit')
    .fontWeight(token.fontWeight.medium)
    .color(color.text)
    .cursor('pointer')
    .hover(css().backgroundColor(color.neutralSoft))
    .focusVisible(focusRing),
});
