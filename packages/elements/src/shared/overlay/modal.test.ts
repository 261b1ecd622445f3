import {
  allByRole,
  axeViolations,
  byLabel,
  byRole,
  click,
  compose,
  doubleClick,
  expect,
  finishComposing,
  mouseDown,
  mouseUp,
  pageCss,
  press,
  show,
  skip,
  type,
  until,
} from '@tansy/tools/testing';
import { Dialog } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const BACKDROP = [4, 4];
const edit = Dialog.build().heading('Edit');
const button = (name) => html.button().add(name);
const field = html.input().aria('label', 'Name');
const form = html.form().method('dialog').add(field, button('Save').value('yes'));
const isOpen = () => document.querySelector('dialog:modal') !== null;
const focused = () => document.activeElement;
const frame = () => new Promise(requestAnimationFrame);

/** Opens a controlled dialog by a click. Its parent closes it when asked, unless it `refuses`. */
async function open(content = form, { refuses = false } = {}) {
  const state = { open: false };
  const set = (value) => {
    state.open = value;
    app.rerender();
  };
  const closed = (event) => {
    state.open = refuses;
    return event;
  };
  const app = show(() => [
    button('Open').on('click', () => set(true)),
    edit.open(state.open).on('close', closed).add(content),
  ]);
  const opener = byRole('button', 'Open');
  await click(opener);
  return { ...app, opener, set, dialog: byRole('dialog', 'Edit') };
}

const ways = [
  ['Escape', () => press('Escape'), 'escape', ''],
  ['the backdrop', () => click(BACKDROP), 'backdrop', ''],
  ['the close button', () => click(byRole('button', 'Close')), 'button', ''],
  ["a form's button", () => click(byRole('button', 'Save')), 'form', 'yes'],
  ['Enter in a form', () => press('Enter'), 'form', 'yes'],
  ['a close request with no key', () => byRole('dialog').requestClose(), 'escape', ''],
];

describe('Dialog: closing', () => {
  for (const [name, act, reason, value] of ways) {
    it(`closes by ${name}, and gives the focus back`, async () => {
      const { messages, opener, dialog } = await open();
      expect(focused() === byLabel('Name')).to.equal(true);
      await act();
      await frame();
      expect(messages).to.deep.equal([{ reason, value }]);
      expect([isOpen(), dialog.textContent, focused() === opener]).to.deep.equal([false, '', true]);
    });

    it(`stays as it was when the parent refuses ${name} three times`, async () => {
      const { messages, dialog } = await open(form, { refuses: true });
      const input = byLabel('Name');
      let toggles = 0;
      dialog.addEventListener('beforetoggle', () => toggles++);
      await type('draft');
      for (let turn = 0; turn < 3; turn++) await act();
      await frame();
      expect(messages.map((each) => each.reason)).to.deep.equal([reason, reason, reason]);
      expect([isOpen(), toggles, input.isConnected, input.value]).to.deep.equal([
        true,
        0,
        true,
        'draft',
      ]);
    });
  }

  it('answers no by Escape after a yes by button', async () => {
    const { messages, opener } = await open();
    await click(byRole('button', 'Save'));
    await click(opener);
    await press('Escape');
    expect(messages.map(({ value }) => value)).to.deep.equal(['yes', '']);
  });

  it('emits nothing when code closes, reopens or ends it', async () => {
    const { messages, set, dispose, opener } = await open();
    set(false);
    await frame();
    expect([isOpen(), focused() === opener]).to.deep.equal([false, true]);
    [true, false, true].forEach(set);
    await frame();
    expect(isOpen()).to.equal(true);
    dispose();
    await frame();
    expect([isOpen(), messages]).to.deep.equal([false, []]);
  });

  it("comes back after a script's close() while the parent says open", async () => {
    const { messages, dialog } = await open();
    dialog.close();
    await until(isOpen);
    expect(messages).to.deep.equal([]);
  });

  it('comes back when content stops Escape, and the browser overrules a refusal', async () => {
    const stopper = field.on('keydown', (event) => event.stopPropagation());
    const { messages } = await open(stopper, { refuses: true });
    await type('draft');
    for (let turn = 0; turn < 4; turn++) {
      await press('Escape');
      await until(isOpen);
    }
    expect([messages.length, byLabel('Name').value]).to.deep.equal([4, 'draft']);
  });

  it('stays when a press crosses its edge, either way', async () => {
    const { messages } = await open();
    for (const [from, to] of [
      [byRole('heading'), BACKDROP],
      [BACKDROP, byRole('heading')],
    ]) {
      await mouseDown(from);
      await mouseUp(to);
      // A press on selected text would begin to drag it.
      getSelection().removeAllRanges();
    }
    expect(messages).to.deep.equal([]);
  });

  it('stays after a double click on its opener', async () => {
    const { messages, opener } = await open();
    await press('Escape');
    await until(() => !isOpen());
    messages.length = 0;
    await doubleClick(opener);
    expect(messages).to.deep.equal([]);
  });

  it('stays on Escape during IME composition', async () => {
    const { messages } = await open();
    await compose('に');
    await press('Escape');
    expect([isOpen(), messages]).to.deep.equal([true, []]);
    await finishComposing('日');
    await press('Escape');
    expect(isOpen()).to.equal(false);
  });

  const popover = [
    button('More').attr('popovertarget', 'more'),
    html.p().id('more').attr('popover', '').add('Hi'),
  ];
  const takers = [
    [
      'a native select',
      html.select().aria('label', 'Size').add(html.option().add('S')),
      async () => {
        if (!CSS.supports('selector(:open)')) {
          await skip(
            "The driver sends keys past a select's list, which without :open nothing shows.",
          );
        }
        await click(byLabel('Size'));
        await until(() => byLabel('Size').matches(':open'));
      },
    ],
    ['a native popover', popover, () => click(byRole('button', 'More'))],
    ['a search field with text', field.type('search'), () => type('x')],
    [
      'a plain dialog',
      html.dialog().id('plain').add('Hi'),
      () => document.querySelector('#plain').showModal(),
    ],
  ];
  for (const [name, content, begin] of takers) {
    it(`leaves the first Escape to ${name}`, async () => {
      const { messages } = await open(content);
      await begin();
      await press('Escape');
      await frame();
      expect([isOpen(), messages]).to.deep.equal([true, []]);
      await press('Escape');
      expect(isOpen()).to.equal(false);
    });
  }

  const forms = [
    ['is invalid', form.add(field.required()), []],
    ['prevents its submit', form.on('submit', (event) => event.preventDefault()), []],
    ['stops its submit event', form.on('submit', (event) => event.stopPropagation()), ['yes']],
    ['has a field called method', form.add(field.name('method')), ['yes']],
    [
      'has formmethod',
      html.form().add(button('Save').value('yes').attr('formmethod', 'dialog')),
      ['yes'],
    ],
  ];
  for (const [name, content, answers] of forms) {
    it(`${answers.length ? 'closes' : 'stays'} when its form ${name}`, async () => {
      const { messages } = await open(content);
      await click(byRole('button', 'Save'));
      await until(() => messages.length >= answers.length);
      expect(messages.map(({ value }) => value)).to.deep.equal(answers);
      expect(isOpen()).to.equal(!answers.length);
    });
  }
});

describe('Dialog: content and nesting', () => {
  it("sends its content's messages to their writer", async () => {
    const { messages } = await open(field.onInput((text) => text));
    await type('ab');
    expect(messages).to.deep.equal(['a', 'ab']);
  });

  for (const [name, close, reason] of ways.slice(0, 2)) {
    it(`closes nested dialogs one at a time by ${name}`, async () => {
      const inner = Dialog.build()
        .heading('Sure?')
        .defaultOpen(true)
        .on('close', () => 'inner');
      const state = { open: false };
      const app = show(() =>
        edit
          .defaultOpen(true)
          .on('close', (event) => event.reason)
          .add(field, state.open && inner),
      );
      await until(isOpen);
      state.open = true;
      app.rerender();
      await until(() => byRole('dialog', 'Sure?').contains(focused()));
      await close();
      expect([app.messages, focused() === byLabel('Name')]).to.deep.equal([['inner'], true]);
      await close();
      expect([app.messages, isOpen()]).to.deep.equal([['inner', reason], false]);
    });
  }

  it('puts an inner dialog on top when both open at once, and gives it its own form', async () => {
    const inner = Dialog.build()
      .heading('Sure?')
      .defaultOpen(true)
      .on('close', () => 'inner');
    const { messages, opener } = await open(inner.add(form));
    await click(byRole('button', 'Save'));
    expect([messages, allByRole('dialog').length]).to.deep.equal([['inner'], 1]);
    expect(byRole('dialog').contains(focused())).to.equal(true);
    await press('Escape');
    expect(focused() === opener).to.equal(true);
  });
});

describe('Dialog: focus and look', () => {
  const long = [html.p().style(css().height('200vh')).add('Terms'), button('Agree')];
  const firsts = [
    ['the close button, with no controls', 'Text', () => byRole('button', 'Close')],
    ['an autofocus control', [field, button('Go').autofocus()], () => byRole('button', 'Go')],
    ['the top of a long text', long, () => byRole('button', 'Agree').parentElement],
  ];
  for (const [name, content, first] of firsts) {
    it(`starts at ${name}`, async () => {
      const { dialog } = await open(content);
      expect(focused() === first()).to.equal(true);
      expect(dialog.querySelector('[data-part=body]').scrollTop).to.equal(0);
      expect(dialog.getBoundingClientRect().bottom).to.be.below(innerHeight);
    });
  }

  it('keeps Tab out of the page', async () => {
    const { opener } = await open();
    const visited = new Set();
    for (let turn = 0; turn < 6; turn++) {
      await press('Tab');
      visited.add(focused());
    }
    expect([visited.has(opener), visited.has(byRole('button', 'Close'))]).to.deep.equal([
      false,
      true,
    ]);
  });

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme}`, async () => {
      pageCss(`:root { color-scheme: ${scheme} }`);
      const { dialog } = await open([html.p().add('Text'), field, long]);
      const red = Number(/\d+/.exec(getComputedStyle(dialog).backgroundColor));
      expect(red > 128).to.equal(scheme === 'light');
      expect(await axeViolations(dialog)).to.deep.equal([]);
    });
  }
});
