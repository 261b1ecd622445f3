import { ArrowRight } from 'lucide';
import { Button, Grid, Icon, Row, SegmentedControl, token } from 'tansy-ui/elements';
import { css, em, html, presets, rem } from 'tansy-ui/html';
import figures from 'virtual:figures';
import { card, codeLine } from '../code/code-block.js';
import type { LoadedExample } from '../examples.js';
import Simple from '../examples/counters/counter.js';
import simple from '../examples/counters/counter.ts?raw';
import Routed from '../examples/counters/routed-counter.js';
import routed from '../examples/counters/routed-counter.ts?raw';
import Spin from '../examples/counters/spin-counter.js';
import spin from '../examples/counters/spin-counter.ts?raw';
import type { Page } from '../pages/page.js';
import { sourceOf, stage } from '../pages/stage.js';
import { lead, paragraph, section, title } from '../pages/typography.js';
import { themeName, themeOptions } from '../preferences.js';
import { hrefOf } from '../router.js';
import { hairline } from '../shell/shell.styles.js';
import { Screen } from './screen.js';

const INSTALL = 'npm install git+file:///path/to/tansy';

// Imported by name, which spares the first screen the list of all examples.
const counters: LoadedExample[] = [
  {
    file: 'counters/counter.ts',
    live: Simple.build(),
    source: simple,
    heading: 'Simple',
    text: 'An Element keeps its state in fields, changes it in `update` and shows it in `view`. A message that it does not take is a compile error.',
  },
  {
    file: 'counters/routed-counter.ts',
    live: Routed.build(),
    source: routed,
    heading: 'Routed',
    text: 'The same Counter, as a child. Each of its messages goes through the parent, which also restyles its buttons with `.styles()`.',
  },
  {
    file: 'counters/spin-counter.ts',
    live: Spin.build(),
    source: spin,
    heading: 'With SpinEntry',
    text: 'A widget brings the rest: typing, arrow keys, hold to repeat and limits, which even the placeholder keeps to.',
  },
];

const styles = {
  title: css()
    .maxInlineSize(rem(44))
    .fontSize([rem(2.125), rem(3)])
    .lineHeight(1.1)
    .letterSpacing(em(-0.03))
    .textWrap('balance'),
  showcase: card
    .display('grid')
    .gridTemplateColumns('minmax(0, 1fr)')
    .gap(token.space[4])
    .marginBlockStart(token.space[6])
    .padding([token.space[3], token.space[5]])
    .background(token.color.sunken),
  figure: css()
    .paddingBlockStart(token.space[3])
    .borderBlockStart(hairline)
    .color(token.color.textMuted)
    .fontSize(token.fontSize[3]),
  number: css()
    .display('block')
    .color(token.color.text)
    .fontSize(token.fontSize[7])
    .fontWeight(token.fontWeight.bold)
    .letterSpacing(em(-0.02)),
  pair: card
    .display('grid')
    .gridTemplateColumns(['minmax(0, 1fr)', null, 'minmax(0, 2fr) minmax(0, 3fr)']),
  stage: presets
    .center()
    .onlyAndAbove('md', css().borderInlineEnd(hairline))
    .onlyAndBelow('sm', css().borderBlockEnd(hairline)),
};

function counter(example: LoadedExample) {
  return [
    section('', example.heading, 3),
    paragraph(example.text),
    html.div().style(styles.pair).add(stage(example).style(styles.stage), sourceOf(example)),
  ];
}

function hero() {
  const start = Button.build()
    .label('Start the tutorial')
    .size('large')
    .trailing(Icon.build().icon(ArrowRight))
    .href(hrefOf('guide/tutorial'));
  return [
    title.style(styles.title).add('Typed views, predictable state and widgets that hold up'),
    lead(
      'Tansy is a TypeScript UI kit: HTML and CSS builders on lit-html, Elements that change only by messages, and a collection that you can theme and use in any framework.',
    ),
    Row.build()
      .gap(3)
      .wrap()
      .align('center')
      .add(start, codeLine('the install command', INSTALL).style(css().minInlineSize(0))),
  ];
}

function showcase() {
  const themes = SegmentedControl.build()
    .label('Try a theme')
    .labelHidden()
    .size('small')
    .options(themeOptions)
    .styles({ option: css().onlyAndBelow('xs', css().paddingInline(em(0.5))) })
    .bind(themeName);
  const studio = Button.build()
    .label('Make your own')
    .variant('ghost')
    .size('small')
    .href(hrefOf('studio'));
  const bar = Row.build()
    .gap(2)
    .wrap()
    .justify('space-between')
    .align('center')
    .add(themes, studio);
  return html
    .section()
    .aria('label', 'A sample screen')
    .style(styles.showcase)
    .add(html.h2().style(presets.visuallyHidden()).add('A sample screen'), bar, Screen.build());
}

/** The first page: what Tansy is, how to get it, a screen made of it, its figures and the three counters. */
export const home: Page = {
  wide: true,
  view: () => [
    hero(),
    showcase(),
    section('', 'Measured'),
    paragraph('Each figure comes from a benchmark in the repository. ').add(
      html
        .a()
        .href(hrefOf('guide/performance'))
        .style(css().color(token.color.accentText))
        .add('See the method.'),
    ),
    Grid.build()
      .minColumnWidth('12rem')
      .gap(5)
      .add(
        figures.map(([figure, meaning]) =>
          html
            .div()
            .style(styles.figure)
            .add(html.strong().style(styles.number).add(figure), meaning),
        ),
      ),
    section('', 'Three counters'),
    paragraph('One written by hand, the same one inside a parent, and one from the collection.'),
    counters.map(counter),
  ],
};
