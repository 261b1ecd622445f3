import type { GalleryPage, Subject, Values } from '@tansy/elements/gallery/page';
import { BookOpen } from 'lucide';
import { Badge, Button, Row, token } from 'tansy-ui/elements';
import { type Child, css, html } from 'tansy-ui/html';
import guides from 'virtual:guide-links';
import exported from 'virtual:types';
import described from 'virtual:widgets';
import { card, codeLine } from '../code/code-block.js';
import { loadExample, type LoadedExample } from '../examples.js';
import { hrefOf } from '../router.js';
import { hairline } from '../shell/shell.styles.js';
import type { WidgetApi } from '../widget-page/api.js';
import { Live } from '../widget-page/live.js';
import { PartTables, still } from '../widget-page/parts.js';
import { propsPanel } from '../widget-page/props-panel.js';
import { codeOf, literal } from '../widget-page/snippets.js';
import { type Buildable, builderWith, widgetSubject } from '../widget-page/subject.js';
import { eventsTable, membersTable, propsTable, row, table } from '../widget-page/tables.js';
import type { Page } from './page.js';
import { sourceOf, stage } from './stage.js';
import { lead, paragraph, section, title } from './typography.js';

function example(path: string, loaded: LoadedExample) {
  const frame = html
    .div()
    .style(card)
    .add(stage(loaded), sourceOf(loaded).style(css().borderBlockStart(hairline)));
  return [section(path, loaded.heading), paragraph(loaded.text), frame];
}

function facts(api: WidgetApi, guide: (typeof guides)[string]) {
  const size = api.bytes && `${(api.bytes / 1000).toFixed(1)} kB with the runtime, compressed`;
  const link = Button.build().icon(BookOpen).variant('ghost').size('small');
  return Row.build()
    .gap(2)
    .wrap()
    .align('center')
    .styles({ root: css().marginBlockStart(token.space[3]) })
    .add(
      !!api.tag && Badge.build().text(`<${api.tag}>`),
      !!size && Badge.build().text(size),
      guide && link.label(`Guide: ${guide.name}`).href(hrefOf(`guide/${guide.file}`)),
    );
}

/** What the panel of props drives, and the instance above the table of parts. */
function instances(
  page: GalleryPage,
  Class: Buildable,
  api: WidgetApi,
): { panel: Subject; specimen: Child } {
  const live = Live.build().stage(page.stage);
  if ('subject' in page) {
    const context = { props: api.props, code: (values: Values) => codeOf(api, values), literal };
    return {
      panel: page.subject({ ...context, isSpecimen: false }),
      specimen: live.subject(page.subject({ ...context, isSpecimen: true })),
    };
  }
  const values = { ...page.sample, ...page.specimen };
  return {
    panel: widgetSubject(Class, api, page.sample),
    specimen: page.modal
      ? still(builderWith(Class, api, values).open!(true) as Child)
      : live.subject(widgetSubject(Class, api, values)),
  };
}

/** A widget's page: its import and size, its examples, a panel of props, and its tables. */
export async function widgetPage(path: string, page: GalleryPage): Promise<Page> {
  const { widgets, summary, keys, examples } = page;
  const names = Object.keys(widgets);
  const name = names[0]!;
  const [loaded, apis, types] = await Promise.all([
    Promise.all(examples.map((each) => loadExample({ ...each, file: `${path}/${each.file}` }))),
    Promise.all(
      names.flatMap((each) => described[each]?.().then((module) => module.default) ?? []),
    ),
    page.types && Promise.all(page.types.map(async (each) => (await exported[each]!()).default)),
  ]);
  const api = apis[0]!;
  const { panel, specimen } = instances(page, widgets[name] as Buildable, api);
  // Row and Column have the props and parts of a Flexbox.
  const distinct = apis.filter(
    (each, at) => apis.findIndex((other) => other.parts[0]?.class === each.parts[0]?.class) === at,
  );
  const shown = Object.entries<Child>({
    'Try it': [
      paragraph('Change its props, and take the code with you.'),
      propsPanel(panel, page.stage),
    ],
    Props: api.props.length > 0 && distinct.map(propsTable),
    Events: distinct.some(({ events }) => events.length) && distinct.map(eventsTable),
    Options: types?.map((each) => membersTable(each.name, each.members)),
    Keys:
      keys &&
      table(
        'Key',
        'Effect',
        keys.map(([key, effect]) => row(key, effect)),
      ),
    Parts: [
      paragraph(
        'Restyle one with `.styles()`, in a theme, or by its class. Point at a row to outline it. Some show only with a certain prop, or once the widget is open.',
      ),
      PartTables.build().widgets(distinct).specimen(specimen),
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
