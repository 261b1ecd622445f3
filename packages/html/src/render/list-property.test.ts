import { expect, stage } from '@tansy/tools/testing';
import fc from 'fast-check';
import { atom, Element, start } from 'tansy-ui/core';
import { css, each, html, px } from 'tansy-ui/html';

// Most rows share one form, as rows do, so that they are cloned and then stray from their shape.
const mostly = (usual, ...rare) =>
  fc.oneof({ weight: 6, arbitrary: fc.constant(usual) }, fc.constantFrom(...rare));
const form = fc.record({
  root: mostly('div', 'p', 'text', 'none'),
  title: mostly('a', 'b', undefined),
  className: mostly('x', 'y', undefined),
  padding: mostly(1, 2, undefined),
  word: mostly('word', '', 0, null),
  badge: mostly('b', 'i', null, 'text'),
  extra: mostly(0, 1, 2),
  listens: mostly(false, true),
  throws: mostly(false, false, true),
  label: fc.constantFrom('one', 'two', ''),
});
const edit = fc.oneof(
  fc.record({ type: fc.constant('change'), at: fc.nat(), form }),
  fc.record({ type: fc.constant('insert'), at: fc.nat(), form }),
  fc.record({ type: fc.constantFrom('remove', 'swap', 'move'), at: fc.nat(), to: fc.nat() }),
  fc.record({ type: fc.constantFrom('reverse', 'mark', 'note', 'focus', 'focus'), at: fc.nat() }),
  fc.record({ type: fc.constant('replace'), forms: fc.array(form, { maxLength: 12 }) }),
);

function rowView(row, marked, note) {
  if (row.root === 'none') return null;
  if (row.root === 'text') return row.label;
  const badge = row.badge === 'text' ? 'plain' : row.badge && html[row.badge]().add('new');
  const deep = html
    .span()
    .title(row.title)
    .class(row.className)
    .style(row.padding && css().padding(px(row.padding)))
    .add(row.word, badge, ...Array.from({ length: row.extra }, () => html.u()));
  return html[row.root]()
    .class(marked && 'marked')
    .add(
      html.span().add(row.label),
      html.span().add(row.listens ? deep.on('click', () => row.id) : deep),
      ' ',
      html.input().aria('label', 'Draft'),
      html.em().add(note),
    );
}

function edited(rows, change, nextId) {
  const [at, to] = [change.at % rows.length || 0, change.to % rows.length || 0];
  const made = (each) => ({ ...each, id: nextId() });
  if (change.type === 'replace') return change.forms.map(made);
  if (change.type === 'insert') return rows.toSpliced(at, 0, made(change.form));
  if (!rows.length) return rows;
  if (change.type === 'change') return rows.with(at, { ...change.form, id: rows[at].id });
  if (change.type === 'remove') return rows.toSpliced(at, 1);
  if (change.type === 'swap') return rows.with(at, rows[to]).with(to, rows[at]);
  if (change.type === 'move') return rows.toSpliced(at, 1).toSpliced(to, 0, rows[at]);
  return change.type === 'reverse' ? rows.toReversed() : rows;
}

/** An app for each way to write the list. All follow the same three atoms. */
function apps({ rows, marked, note, lastGood }) {
  const id = (row) => row.id;
  const view = (row, mark) => rowView(row, row.id === mark, note.get());
  const risky = (row, mark) => {
    if (row.throws) throw new Error('a faulty row');
    return view(row, mark);
  };
  const ways = {
    // No `each`, and so no clones. A row that throws goes on showing what it last did.
    plain: () =>
      rows.get().map((row) => {
        const shown = lastGood.get(row.id);
        return each([row], id, () => shown && rowView(...shown)).key(row.id);
      }),
    eager: () =>
      each(rows.get(), id, (row) => lastGood.has(row.id) && rowView(...lastGood.get(row.id))),
    watch: (mark = marked.get()) =>
      each(rows.get(), id, (row) => risky(row, mark), { watch: (row) => [row.id === mark] }),
    atom: () => each(rows, id, (row) => risky(row, marked.get())),
    both: () =>
      each(rows, id, (row) => risky(row, marked.peek()), {
        watch: (row) => row.id === marked.get(),
      }),
  };
  return Object.entries(ways).map(([name, list]) => {
    const got = [];
    class App extends Element {
      update(message) {
        got.push(message);
      }
      view() {
        if (name === 'plain' || name === 'eager') [marked, note].forEach((each) => each.get());
        return html.section().add(list());
      }
    }
    const container = stage();
    const onError = (error) => got.push(error.message === 'a faulty row' ? undefined : error);
    return { name, container, got, app: start(App, container, { onError }) };
  });
}

function shape(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const attributes = [...node.attributes].map(({ name, value }) => `${name}=${value}`).toSorted();
  return `<${node.localName} ${attributes.join(' ')}>${[...node.childNodes].map(shape).join('')}</>`;
}

const elementsOf = ({ container }) => [...container.querySelectorAll('section *')];

it('shows, keeps and sends what a plain render does, however the list is written', () => {
  let [kept, focusKept, clicks] = [0, 0, 0];
  const steps = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { maxLength: 10 });
  const first = fc.array(form, { minLength: 8, maxLength: 14 });
  const check = (forms, batches, focusIn) => {
    let ids = 0;
    const state = { rows: atom([]), marked: atom(0), note: atom(0), lastGood: new Map() };
    const all = apps(state);
    const [plain] = all;
    const focused = all[focusIn];
    try {
      for (const batch of [[{ type: 'replace', forms }], ...batches]) {
        const before = all.map(elementsOf);
        for (const change of batch) {
          state.rows.update((rows) => edited(rows, change, () => ++ids));
          if (change.type === 'mark') state.marked.set(change.at % (ids + 1));
          if (change.type === 'note') state.note.set(change.at % 3);
          if (change.type !== 'focus') continue;
          const inputs = focused.container.querySelectorAll('input');
          const input = inputs[change.at % inputs.length];
          input?.focus();
          input?.setRangeText('draft', 0, 99);
          input?.setSelectionRange(2, 3);
        }
        const active = document.activeElement;
        for (const row of state.rows.peek()) {
          if (row.throws) continue;
          state.lastGood.set(row.id, [row, row.id === state.marked.peek(), state.note.peek()]);
        }
        plain.app.flush();

        const [plainNow, ...others] = all.map(elementsOf);
        for (const [index, now] of others.entries()) {
          const { name, container } = all[index + 1];
          expect(shape(container), name).to.equal(shape(plain.container));
          for (const [at, node] of plainNow.entries()) {
            const was = before[0].indexOf(node);
            if (was < 0) continue;
            expect(now[at] === before[index + 1][was], `${name} keeps its nodes`).to.equal(true);
            kept++;
          }
        }
        if (active.localName === 'input' && active.isConnected) {
          expect(document.activeElement === active, 'focus').to.equal(true);
          expect([active.value, active.selectionStart, active.selectionEnd]).to.eql([
            'draft',
            2,
            3,
          ]);
          focusKept++;
        }
      }
      const [wanted, ...sent] = all.map(({ container, got }) => {
        for (const span of container.querySelectorAll('span > span')) span.click();
        return got.filter(Boolean);
      });
      for (const got of sent) expect(got).to.eql(wanted);
      clicks += wanted.length;
    } finally {
      for (const { app, container } of all) {
        app.dispose();
        container.remove();
      }
    }
  };
  fc.assert(fc.property(first, steps, fc.integer({ min: 1, max: 4 }), check), {
    seed: 2026,
    numRuns: 150,
    includeErrorInReport: true,
  });
  expect(kept).to.be.above(50_000);
  expect(focusKept).to.be.above(50);
  expect(clicks).to.be.above(50);
});
