import { Download, Link, Redo2, Undo2 } from 'lucide';
import { atom, component, documentEvents, windowEvents } from 'tansy-ui/core';
import {
  Button,
  Callout,
  Column,
  confirmDialog,
  Dialog,
  Flexbox,
  Row,
  Tabs,
  token,
} from 'tansy-ui/elements';
import { css, html, memo, rem } from 'tansy-ui/html';
import { themed } from 'tansy-ui/themes';
import { codeLine } from '../code/code-block.js';
import type { Page } from '../pages/page.js';
import { title } from '../pages/typography.js';
import { currentQuery, hrefOf } from '../router.js';
import { basics } from './basics.js';
import { board, boardStyle } from './board.js';
import { contrastReport } from './contrast.js';
import { FRESH } from './draft.js';
import { exportTabs } from './export-tabs.js';
import { Importer, type Picked } from './importer.js';
import { draftFromLink, linkTo } from './links.js';
import { rolesPanel } from './roles.js';
import { draftFromFiles } from './source.js';
import { styles } from './studio.styles.js';
import { TokenEditor } from './token-editor.js';
import { causeOf, createWork } from './work.js';

const Studio = component(function Studio(_, orders) {
  const work = createWork();
  const { undo, redo, canUndo, canRedo } = work.history;
  const notice = atom<[tone: 'danger' | 'success', heading: string, text: string] | undefined>(
    undefined,
  );
  const exporting = atom(false);
  const link = atom<string | undefined>(undefined);
  const refusal = (heading: string) => (error: unknown) => () =>
    notice.set(['danger', heading, `${causeOf(error)} Your work is as it was.`]);
  const boards = (['Light', 'Dark'] as const).map((name) => ({ name, content: board(name) }));

  function importFiles({ name, files }: Picked): void {
    const read = async () => {
      const [draft, note] = await draftFromFiles(await files());
      return () => (work.commit(draft), notice.set(['success', `${name} is imported`, note]));
    };
    orders.perform(read, { key: 'import', onError: refusal(`${name} could not be imported`) });
  }

  function openLink(): void {
    const packed = currentQuery().get('theme');
    if (packed === null) return;
    const read = async (signal: AbortSignal) => {
      const draft = await draftFromLink(packed);
      const isSafe = [FRESH, draft].some(
        (other) => JSON.stringify(other) === JSON.stringify(work.draft.get()),
      );
      const message =
        'It takes the place of your own work. Undo brings that back, until you leave this page.';
      if (
        isSafe ||
        (await confirmDialog({
          heading: 'Open the shared theme?',
          message,
          confirmLabel: 'Open it',
          signal,
        }))
      )
        work.commit(draft);
      // Or a reload would open it again, over later edits.
      location.replace(hrefOf('studio'));
    };
    orders.perform(read, { key: 'link', onError: refusal('This link could not be opened') });
  }

  function onKey(event: KeyboardEvent): void {
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.key.toLowerCase() !== 'z' ||
      (event.target as Element).matches(':read-write')
    )
      return;
    event.preventDefault();
    (event.shiftKey ? redo : undo)();
  }

  openLink();
  orders.stream(windowEvents('hashchange'), openLink);
  orders.stream(documentEvents('keydown'), onKey);

  function toolbar() {
    const quiet = Button.build().variant('ghost').tone('neutral').labelHidden();
    const share = () =>
      void orders.perform(async () => link.set(await linkTo(work.draft.get())), {
        onError: refusal('No link could be made'),
      });
    return Row.build()
      .gap(2)
      .wrap()
      .align('center')
      .add(
        Flexbox.item(title.add('Theme studio')).grow(1),
        quiet.label('Undo').icon(Undo2).disabled(!canUndo.get()).on('click', undo),
        quiet.label('Redo').icon(Redo2).disabled(!canRedo.get()).on('click', redo),
        Button.build().label('Share').icon(Link).variant('soft').on('click', share),
        Button.build()
          .label('Export')
          .icon(Download)
          .on('click', () => exporting.set(true)),
      );
  }

  function controls() {
    const importer = Importer.build().take(importFiles);
    const { source } = work.draft.get();
    const refuse = (error: unknown) => refusal('The files cannot be read that way')(error)();
    const count = work.findings.get().length;
    return Tabs.build()
      .label('Controls')
      .size('small')
      .items([
        {
          value: 'basics',
          label: 'Basics',
          content: Column.build().gap(4).add(basics(work), importer),
        },
        ...(source
          ? [{ value: 'roles', label: 'Roles', content: rolesPanel(work, source, refuse) }]
          : []),
        { value: 'tokens', label: 'Tokens', content: TokenEditor.build().work(work) },
        {
          value: 'contrast',
          label: count ? `Contrast (${count})` : 'Contrast',
          content: contrastReport(work),
        },
      ]);
  }

  return () => {
    const [tone, heading, text] = notice.get() ?? [];
    const dismiss = Button.build()
      .label('Dismiss')
      .size('small')
      .variant('ghost')
      .tone(tone)
      .on('click', () => notice.set(undefined));
    const note = Callout.build()
      .live()
      .styles({ root: css().marginBlockStart(token.space[4]) });
    const problem = work.storageProblem.get();
    return [
      toolbar(),
      tone && note.tone(tone).heading(heading).trailing(dismiss).add(text),
      problem &&
        note.tone('warning').heading('There is a problem with saved work').add(problem.message),
      html
        .div()
        .style(styles.columns)
        .add(
          html.div().style(styles.controls).add(controls()),
          html
            .div()
            .style(styles.boards)
            .add(
              boards.map(({ name, content }) =>
                themed(
                  work.theme.get(),
                  [html.h2().style(styles.scheme).add(name), memo([], () => content)],
                  { scheme: name === 'Dark' ? 'dark' : 'light' },
                )
                  .role('group')
                  .aria('label', name)
                  .style(boardStyle),
              ),
            ),
        ),
      Dialog.build()
        .heading('Export the theme')
        .size('large')
        .open(exporting.get())
        .on('close', () => exporting.set(false))
        .add(exporting.get() && exportTabs(work.draft.get())),
      Dialog.build()
        .heading('Share the theme')
        .subheading('The link holds all of it. Nothing is sent to a server.')
        .open(!!link.get())
        .on('close', () => link.set(undefined))
        .add(
          codeLine('the link', link.get() ?? '').style(
            css().maxBlockSize(rem(12)).alignItems('start').overflowY('auto'),
          ),
        ),
    ];
  };
});

/** The page on which a visitor makes a theme. */
export const studio: Page = { wide: true, view: () => Studio.build() };
