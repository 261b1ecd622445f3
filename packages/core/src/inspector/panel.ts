import { type Child, html } from '@tansy/html';
import { Element } from '../element/element.js';
import type { Instance } from '../element/instance.js';
import { describeFields, tame } from './describe.js';
import { styles } from './panel.styles.js';
import { type LogEntry, type Recorder, stateOf, useOf } from './recorder.js';

type Msg = 'refresh' | 'clear' | { select: Instance };

const MAX_NODES = 500;
const MAX_ROWS = 200;
const REFRESH_MS = 100;

const note = (text: string): Child => html.p().style(styles.note).add(text);
const time = (ms: number | undefined): string => (ms === undefined ? '' : `${ms.toFixed(1)} ms`);

function viewFields(title: string, fields: Record<string, string>): Child {
  const rows = Object.entries(fields).flatMap(([name, value]) => [
    html.dt().style(styles.name).add(tame(name)),
    html.dd().style(styles.value).add(value),
  ]);
  if (!rows.length) return note(`No ${title.toLowerCase()}`);
  return [note(title), html.dl().style(styles.fields).add(rows)];
}

function viewEntry(entry: LogEntry): Child {
  const { type, name, text, updateMs, renderMs } = entry;
  const kind = type !== 'message' ? type : updateMs === undefined && 'failed';
  return html
    .tr()
    .key(entry)
    .add(
      html.td().add(tame(name)),
      html
        .td()
        .style(styles.value)
        .add(kind && html.span().style(styles.name).add(`${kind} `), text),
      html.td().add(time(updateMs)),
      html.td().add(time(renderMs)),
    );
}

/** The inspector's window. It is an app of its own, so it never shows up in its own log. */
export class Panel extends Element<Msg, { recorder: Recorder; close: () => void }> {
  #selected = this.props.recorder.root;
  #waiting = false;

  constructor() {
    super();
    const { recorder } = this.props;
    recorder.onChange = () => {
      if (!this.#waiting) this.orders.after(REFRESH_MS, 'refresh');
      this.#waiting = true;
    };
    this.orders.onDispose(() => (recorder.onChange = undefined));
  }

  override update(message: Msg): void {
    const { recorder } = this.props;
    if (message === 'refresh') this.#waiting = false;
    else if (message === 'clear') recorder.log.length = 0;
    else this.#selected = message.select;
    if (this.#selected.ended) this.#selected = recorder.root;
  }

  #viewBranch(instances: ReadonlySet<Instance>, budget: { left: number }): Child<Msg> {
    const items: Child<Msg>[] = [];
    for (const instance of instances) {
      if (budget.left-- <= 0) break;
      const button = html
        .button()
        .type('button')
        .style(styles.node)
        .aria('current', instance === this.#selected)
        .on('click', () => ({ select: instance }))
        .add(tame(instance.name), ' ', html.span().style(styles.note).add(useOf(instance)));
      items.push(html.li().key(instance).add(button, this.#viewBranch(instance.children, budget)));
    }
    const hidden = instances.size - items.length;
    if (hidden) items.push(html.li().style(styles.note).add(`${hidden} more`));
    return items.length > 0 && html.ul().style(styles.branch).add(items);
  }

  view(): Child<Msg> {
    const { recorder, close } = this.props;
    const { name, props } = this.#selected;
    const button = html.button().type('button').style(styles.button);
    const region = (label: string) => html.div().role('group').aria('label', label);
    const bar = html.div().style(styles.bar);
    const columns = ['Element', 'Message', 'Update', 'Render'];
    return html
      .aside()
      .aria('label', 'Tansy inspector')
      .style(styles.panel)
      .on('keydown', (event) => {
        if (event.key !== 'Escape') return;
        event.stopPropagation();
        close();
      })
      .add(
        bar.add(
          html.h2().style(styles.heading).add('Tansy inspector'),
          button.on('click', close).add('Close'),
        ),
        region('Elements')
          .style(styles.tree)
          .add(this.#viewBranch(new Set([recorder.root]), { left: MAX_NODES })),
        region('Details')
          .tabindex(0)
          .style(styles.details)
          .add(
            html.h3().style(styles.heading).add(tame(name)),
            viewFields('Props', describeFields(props)),
            viewFields('State', stateOf(this.#selected)),
          ),
        bar.add(
          html.h3().style(styles.heading).add('Log, newest first'),
          button.on('click', () => 'clear').add('Clear'),
        ),
        region('Log')
          .tabindex(0)
          .style(styles.log)
          .add(
            html
              .table()
              .style(styles.table)
              .add(
                html
                  .thead()
                  .add(html.tr().add(columns.map((title) => html.th().scope('col').add(title)))),
                html.tbody().add(recorder.log.slice(-MAX_ROWS).toReversed().map(viewEntry)),
              ),
          ),
      );
  }
}
