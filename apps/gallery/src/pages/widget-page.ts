import { BookOpen } from 'lucide';
import { atom } from 'tansy-ui/core';
import { Badge, Button, Row, token } from 'tansy-ui/elements';
import { type Child, css, html, rem } from 'tansy-ui/html';
import guides from 'virtual:guide-links';
import described from 'virtual:widgets';
import { card, codeLine } from '../code/code-block.js';
import { type Example, loadExample, type LoadedExample } from '../examples.js';
import { hrefOf } from '../router.js';
import { hairline, HEADER_HEIGHT } from '../shell/shell.styles.js';
import type { Exported, WidgetApi } from '../widget-page/api.js';
import { Live, type Subject } from '../widget-page/live.js';
import { propsPanel } from '../widget-page/props-panel.js';
import { samples, specimens, type Values } from '../widget-page/samples.js';
import {
  eventsTable,
  membersTable,
  partsTable,
  propsTable,
  row,
  table,
} from '../widget-page/tables.js';
import type { Page } from './page.js';
import { sourceOf, stage, stageStyle } from './stage.js';
import { lead, paragraph, section, title } from './typography.js';

interface WidgetPage {
  path: string;
  /** The heading that the navigation lists it under. */
  category: string;
  /** What it covers, by exported name. The first names the page. */
  widgets: Record<string, object>;
  summary: string;
  /** What the keyboard does. */
  keys?: [keys: string, effect: string][];
  examples: Example[];
  /** The types that its functions take and give, from `virtual:export/…`. */
  types?: Exported[];
}

// It stays in sight while the table of parts scrolls under it.
const specimen = card
  .merge(stageStyle)
  .position('sticky')
  .zIndex(1)
  .insetBlockStart(`calc(${HEADER_HEIGHT} + ${token.space[2]})`)
  .paddingY(token.space[4])
  .maxBlockSize('38vh')
  .overflowY('auto')
  .boxShadow(token.shadow.small);

function example(path: string, loaded: LoadedExample) {
  const frame = html
    .div()
    .style(card)
    .add(stage(loaded), sourceOf(loaded).style(css().borderBlockStart(hairline)));
  return [section(path, loaded.heading), paragraph(loaded.text), frame];
}

function facts(api: WidgetApi | undefined, guide: (typeof guides)[string]) {
  const size = api?.bytes && `${(api.bytes / 1000).toFixed(1)} kB with the runtime, compressed`;
  const link = Button.build().icon(BookOpen).variant('ghost').size('small');
  return Row.build()
    .gap(2)
    .wrap()
    .align('center')
    .styles({ root: css().marginBlockStart(token.space[3]) })
    .add(
      api && Badge.build().text(`<${api.tag}>`),
      !!size && Badge.build().text(size),
      guide && link.label(`Guide: ${guide.name}`).href(hrefOf(`guide/${guide.file}`)),
    );
}

/** A widget's page: its import and size, its examples, a panel of props, and its tables. */
export async function widgetPage({
  path,
  widgets,
  summary,
  keys,
  examples,
  types,
}: WidgetPage): Promise<Page> {
  const names = Object.keys(widgets);
  const name = names[0]!;
  const [loaded, apis] = await Promise.all([
    Promise.all(examples.map(loadExample)),
    Promise.all(
      names.flatMap((each) => described[each]?.().then((module) => module.default) ?? []),
    ),
  ]);
  const [api] = apis;
  const subject = (more?: Values): Subject => ({
    Class: widgets[name] as Subject['Class'],
    api: api!,
    values: atom({ ...samples[name], ...more }),
  });
  const hasSample = !!api && name in samples;
  // Row and Column have the props and parts of a Flexbox.
  const distinct = apis.filter(
    (each, at) => apis.findIndex((other) => other.parts[0]?.class === each.parts[0]?.class) === at,
  );
  const [panel, sample] = [subject(), subject(specimens[name])];
  const shown = Object.entries<Child>({
    'Try it': hasSample && [
      paragraph('Change its props, and take the code with you.'),
      propsPanel(panel),
    ],
    Props: api && distinct.map(propsTable),
    Events: distinct.some(({ events }) => events.length) && distinct.map(eventsTable),
    Options: types?.map((each) => membersTable(each.name, each.members)),
    Keys:
      keys &&
      table(
        'Key',
        'Effect',
        keys.map(([key, effect]) => row(key, effect)),
      ),
    Parts: api && [
      paragraph(
        'Restyle one with `.styles()`, in a theme, or by its class. Point at a row to outline it wherever it shows.',
      ),
      html.div().add(
        hasSample &&
          html
            .div()
            .style(specimen, css().minBlockSize(rem(2)))
            .add(Live.build().subject(sample)),
        distinct.map(partsTable),
      ),
    ],
  }).filter(([, content]) => content);
  return {
    sections: [...loaded.map(({ heading }) => heading), ...shown.map(([heading]) => heading)],
    view: () => [
      title.add(name[0]!.toUpperCase() + name.slice(1)),
      lead(summary),
      codeLine(
        'the import',
        `import { ${names.toSorted().join(', ')} } from 'tansy-ui/elements';`,
        'ts',
      ),
      facts(api, guides[name]),
      loaded.map((each) => example(path, each)),
      shown.map(([heading, content]) => [section(path, heading), content]),
    ],
  };
}
