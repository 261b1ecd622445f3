import { token } from 'tansy-ui/elements';
import { calc, css, rem } from 'tansy-ui/html';
import { card } from '../code/code-block.js';
import { HEADER_HEIGHT } from '../shell/shell.styles.js';

/** The studio's layout. */
export const styles = {
  columns: css()
    .display('grid')
    .gridTemplateColumns(['minmax(0, 1fr)', null, `${rem(20.5)} minmax(0, 1fr)`])
    .alignItems('start')
    .gap(token.space[4])
    .marginBlockStart(token.space[4]),
  controls: card
    .boxSizing('border-box')
    .padding(token.space[1], token.space[4], token.space[4])
    .onlyAndAbove(
      'md',
      css()
        .position('sticky')
        .insetBlockStart(calc(HEADER_HEIGHT, '+', token.space[4]))
        .maxBlockSize(calc('100dvh -', HEADER_HEIGHT, '-', token.space[6]))
        .overflowY('auto')
        .scrollbarWidth('thin'),
    ),
  boards: css()
    .display('grid')
    .gridTemplateColumns('repeat(auto-fit, minmax(min(19rem, 100%), 1fr))')
    .gap(token.space[3]),
  scheme: css().margin(0).fontSize(token.fontSize[4]).fontWeight(token.fontWeight.bold),
};
