import { Element, type Handle, windowEvents } from 'tansy-ui/core';
import { Callout, Column, Entry } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';
import { currentQuery, hrefOf } from '../router.js';
import { compile } from './compile.js';
import { CODE_LINK, drafts, loadOriginal, type Original, saveDraft } from './documents.js';
import { createEditor } from './editor.js';
import { pack } from '../links.js';
import type { Problem, Report } from './protocol.js';
import { createSandbox } from './sandbox.js';
import { toolbar } from './toolbar.js';
import { styles } from './workbench.styles.js';

const TYPING_MS = 500;

type Notice = { heading: string; text: string };

type Msg =
  | 'moved'
  | 'run'
  | 'stop'
  | 'reset'
  | 'share'
  | { opened: Original }
  | { edited: string }
  | { report: Report }
  | { link: string; copied: boolean }
  | { notice: Notice };

const noticeOf = (heading: string) => (error: unknown) => ({
  notice: { heading, text: (error as Error).message },
});

/** The editor, its result and the controls around them. */
export class Workbench extends Element<Msg> {
  editor = createEditor({
    edit: (edited) => this.orders.send({ edited }),
    run: () => this.orders.send('run'),
  });
  sandbox = createSandbox((report) => this.orders.send({ report }));
  compiling: Handle | undefined;
  query: string | undefined;
  original: Original | undefined;
  source = '';
  /** The edits that Reset took away, until the next edit. */
  discarded: string | undefined;
  /** `held` code runs only after a click. */
  state: 'held' | 'stopped' | 'starting' | 'started' | Problem = 'starting';
  notice: Notice | undefined;
  shared: { link: string; copied: boolean } | undefined;

  constructor() {
    super();
    // The router follows a link with no hashchange.
    for (const type of ['hashchange', 'click'] as const) {
      this.orders.stream(windowEvents(type), () => 'moved');
    }
    this.orders.onDispose(this.editor.destroy);
    this.orders.onDispose(() => this.sandbox.clear());
    this.orders.send('moved');
  }

  update(msg: Msg) {
    if (msg === 'moved') this.#follow();
    else if (msg === 'run') this.#run();
    else if (msg === 'stop') this.#stop();
    else if (msg === 'reset') this.#reset();
    else if (msg === 'share') this.#share();
    else if ('opened' in msg) this.#open(msg.opened);
    else if ('edited' in msg) this.#edit(msg.edited);
    else if ('report' in msg) this.#hear(msg.report);
    else if ('link' in msg) this.shared = msg;
    else {
      this.notice = msg.notice;
      if (!this.original) this.#load();
    }
  }

  #follow() {
    const query = currentQuery();
    if (String(query) === this.query) return this.orders.skipRender();
    this.query = String(query);
    this.notice = undefined;
    this.#load(query);
  }

  /** With no query, it loads the first example in place of a link that could not be opened. */
  #load(query?: URLSearchParams) {
    this.orders.perform(async () => ({ opened: await loadOriginal(query) }), {
      key: 'load',
      onError: query ? noticeOf('This link cannot be opened') : () => {},
    });
  }

  #open(original: Original) {
    const draft = drafts.peek()[original.query];
    this.original = original;
    this.source = draft?.source ?? original.source;
    this.discarded = this.shared = undefined;
    this.editor.open(this.source);
    this.sandbox.clear();
    this.compiling?.cancel();
    if (original.shared || (draft && !draft.answered)) this.state = 'held';
    else this.#run();
  }

  #edit(source: string) {
    if (!this.original) return;
    if (source !== this.original.source) this.discarded = undefined;
    this.source = source;
    this.shared = undefined;
    saveDraft(this.original, { source, answered: false });
    if (this.state !== 'held') this.#run(TYPING_MS);
  }

  #reset() {
    const back = this.discarded;
    this.discarded = back === undefined ? this.source : undefined;
    this.editor.replace(back ?? this.original!.source);
  }

  #run(debounce = 0) {
    const { original, source } = this;
    if (!original) return;
    this.state = 'starting';
    this.sandbox.cancel();
    const task = async (signal: AbortSignal): Promise<Msg | void> => {
      const result = await compile(original.file, source);
      if ('problem' in result) return { report: result.problem };
      if (!signal.aborted) this.sandbox.run(result.program);
    };
    const onError = (error: unknown): Msg => ({ report: { message: String(error) } });
    this.compiling = this.orders.perform(task, { key: 'run', debounce, onError });
  }

  #stop() {
    this.compiling?.cancel();
    this.sandbox.clear();
    this.state = 'stopped';
    this.#save(false);
  }

  /** Notes whether these edits may run by themselves when the page opens again. */
  #save(answered: boolean) {
    const { original, source } = this;
    const saved = drafts.peek()[original!.query];
    if (saved?.source === source && saved.answered !== answered) {
      saveDraft(original!, { source, answered });
    }
  }

  #hear(report: Report) {
    if (report === 'started' || report.line || report.stopped) {
      this.#save(report === 'started' || !report.stopped);
    }
    this.state = report;
    this.editor.mark(report === 'started' ? undefined : report);
  }

  #share() {
    const { original, source } = this;
    this.notice = undefined;
    const task = async (): Promise<Msg> => {
      const query = `example=${original!.file}&code=${await pack(CODE_LINK, source)}`;
      const link = new URL(hrefOf(`playground?${query}`), location.href).href;
      try {
        await navigator.clipboard.writeText(link);
        return { link, copied: true };
      } catch {
        return { link, copied: false };
      }
    };
    this.orders.perform(task, { key: 'share', onError: noticeOf('This code cannot be shared') });
  }

  view() {
    const { original, notice, shared, state } = this;
    const host = (node: HTMLElement) => html.div().onMount((parent) => parent.append(node));
    const warning = ({ heading, text }: Notice) =>
      Callout.build().tone('warning').live().heading(heading).add(text);
    const unsaved = drafts.problem.get();
    const link = shared && Entry.build().label('Link to this code').readonly().value(shared.link);
    const waiting = Callout.build()
      .heading(original?.shared ? 'This code came from a link' : 'These edits have not run yet')
      .add('Read the code, then press Run.');
    return Column.build()
      .gap(3)
      .add(
        toolbar({ original, source: this.source, canUndo: this.discarded !== undefined }),
        notice && warning(notice),
        unsaved && warning({ heading: 'Trouble with saved edits', text: unsaved.message }),
        link,
        html
          .div()
          .style(styles.panes)
          .add(
            host(this.editor.host).dir('ltr').translate('no').style(styles.code),
            html
              .div()
              .style(styles.result)
              .add(
                host(this.sandbox.host),
                state === 'held' && html.div().style(styles.waiting).add(waiting),
              ),
          ),
        html
          .div()
          .role('status')
          .aria('label', 'Playground')
          .style(styles.status)
          .add(this.#status()),
      );
  }

  #status() {
    const { state, original, shared } = this;
    if (typeof state === 'object') {
      const heading = state.line ? `Error on line ${state.line}` : 'Error';
      return Callout.build().tone('danger').heading(heading).add(state.message);
    }
    if (shared) return shared.copied ? 'The link is copied.' : 'Copy the link from its field.';
    if (state === 'started') return `Running ${original!.shared ? 'shared code' : original!.file}`;
    return state === 'starting' ? 'Starting…' : 'Not running';
  }
}
