import {
  allByRole,
  byRole,
  click,
  descriptionOf,
  expect,
  press,
  run,
  show,
  type,
  until,
} from '@tansy/tools/testing';
import { defineParts, Element } from 'tansy-ui/core';
import { addTranslations } from 'tansy-ui/elements';
import * as kit from 'tansy-ui/elements/authoring';
import { html, ref } from 'tansy-ui/html';

const parts = defineParts('acmeTest', {
  ...kit.fieldStyles,
  ...kit.optionListStyles,
  popup: kit.popupSurface.inlineSize('10rem'),
});

class Control extends kit.Widget {
  static parts = parts;
  static props = { ...kit.fieldProps, value: 'object', defaultValue: 'object' };
  static events = ['change'];
}

function inForm(Class, props = (builder) => builder) {
  const sent = [];
  const submit = (event) => {
    event.preventDefault();
    sent.push(new FormData(event.target).getAll('it'));
  };
  const control = props(Class.build().label('It').name('it')).on('change', (value) => ({ value }));
  const app = show(() => html.form().on('submit', submit).add(control, html.button().add('Send')));
  return { ...app, sent, form: app.container.querySelector('form') };
}

describe('a group of buttons made with authoring', () => {
  const DAYS = ['Lundi', 'Mardi', 'Été'];
  class Days extends Control {
    control = kit.formControl(this, parts, {
      empty: [],
      problem: (days) => (days.length > 2 ? 'Two at most' : undefined),
    });
    roving = kit.rovingFocus();
    search = kit.typeahead();
    seek(event) {
      if (!this.search.takes(event)) return;
      const buttons = [...event.currentTarget.children];
      buttons[this.search.find(event, DAYS, buttons.indexOf(event.target))]?.focus();
    }
    view() {
      const { control } = this;
      const add = (day) => kit.act('add', () => control.change([...control.value, day]));
      const button = (day) =>
        html
          .button()
          .type('button')
          .on('click', () => add(day))
          .add(day);
      const group = control.main(this.roving.box(html.div().role('group')));
      return control.view(group.on('keydown', (event) => this.seek(event)).add(DAYS.map(button)), {
        group: true,
      });
    }
  }

  it('has one tab stop, with arrows and typeahead inside, and submits each item', async () => {
    const { sent } = inForm(Days);
    byRole('button', 'Lundi').focus();
    await press('ArrowRight', 'Enter', 'e', 'Enter', 'Home', 'Tab', 'Enter');
    expect(sent).to.eql([['Mardi', 'Été']]);
  });

  it('is refused while required and empty, and then has the focus and says why', async () => {
    const { sent } = inForm(Days, (days) => days.required());
    expect(descriptionOf(byRole('group', 'It'))).to.equal('');
    await click(byRole('button', 'Send'));
    expect([sent, document.activeElement.textContent]).to.eql([[], 'Lundi']);
    expect(descriptionOf(byRole('group', 'It'))).to.equal('This is required.');
  });

  it('shows its own problem, which blocks the form', () => {
    const { form } = inForm(Days, (days) => days.defaultValue(DAYS));
    expect([descriptionOf(byRole('group', 'It')), form.checkValidity()]).to.eql([
      'Two at most',
      false,
    ]);
  });

  it('takes no change while read-only', async () => {
    const { messages } = inForm(Days, (days) => days.readonly());
    await click(byRole('button', 'Mardi'));
    expect(messages).to.eql([]);
  });
});

describe('a text control made with authoring', () => {
  class Point extends Control {
    draft;
    control = kit.formControl(this, parts, {
      empty: null,
      entries: (point) => (point ? [`${point.x}`] : []),
      commit: () => this.draft && this.control.change({ x: Number(this.draft) }),
      reset: () => (this.draft = undefined),
    });
    view() {
      const input = this.control
        .main(html.input())
        .value(this.draft ?? '')
        .on('input', ({ target }) => kit.act('type', () => (this.draft = target.value)));
      return this.control.view(input);
    }
  }

  it('commits its text before the form is read, and drops it on a reset', async () => {
    const { sent, form } = inForm(Point);
    await click(document.querySelector('label'));
    await type('07');
    await press('Enter');
    expect(sent).to.eql([['7']]);
    form.reset();
    await until(() => byRole('textbox', 'It').value === '');
    expect(new FormData(form).getAll('it')).to.eql([]);
  });

  for (const [fix, given, value] of [
    ['Spread fieldStyles into defineParts', {}, null],
    ['Give formControl an entries function', parts, { x: 1 }],
  ]) {
    it(`says "${fix}"`, async () => {
      class Faulty extends Control {
        control = kit.formControl(this, given, { empty: null });
        view = () => this.control.view(null);
      }
      class App extends Element {
        view = () => Faulty.build().label('It').name('it').value(value);
      }
      const errors = [];
      await run(App, { onError: (error) => errors.push(error.message) }).settled();
      expect(errors.join()).to.include('Faulty: ').and.include(fix);
    });
  }
});

describe('controlBox', () => {
  it('shows the states of a button as it shows those of an input inside it', () => {
    const states = [
      [(each) => each, (each) => each],
      [(each) => each.disabled(), (each) => each.disabled()],
      [(each) => each.aria('invalid', true), (each) => each.aria('invalid', true)],
      [(each) => each.aria('readonly', true), (each) => each.readonly()],
    ];
    const { container } = show(() =>
      states.map(([button, input]) => [
        button(html.button().style(kit.controlBox).add('It')),
        html
          .div()
          .style(kit.controlBox)
          .add(input(html.input().aria('label', 'It'))),
      ]),
    );
    const lookOf = (node) => {
      const { borderColor, backgroundColor, opacity, height } = getComputedStyle(node);
      return [borderColor, backgroundColor, opacity, height].join();
    };
    const [buttons, boxes] = ['button', 'div'].map((tag) =>
      [...container.querySelectorAll(tag)].map(lookOf),
    );
    expect(buttons).to.eql(boxes);
    expect(new Set(buttons).size).to.equal(4);
  });
});

describe('a popup list made with authoring', () => {
  const options = Array.from({ length: 300 }, (_, at) => ({ value: at, label: `Row ${at}` }));
  class Picker extends kit.Widget {
    static parts = parts;
    static props = { locale: 'string' };
    static events = ['change'];
    language = kit.language(this);
    list = kit.optionList(this, parts);
    button = ref();
    open = false;
    view() {
      const { list } = this;
      const show = kit.act('open', () => {
        this.open = true;
        list.show([...options, { value: 'z', label: 'Žatec' }]);
        list.start(200);
      });
      const dismiss = () => this.send(kit.act('close', () => (this.open = false)));
      const place = (box) =>
        kit.openPopup(box, { anchor: this.button.current, placement: 'end', dismiss });
      const views = {
        selected: () => false,
        pick: ({ value }) => this.orders.emit('change', value),
      };
      return html
        .div()
        .onMount(this.language.follow)
        .add(
          html
            .button()
            .ref(this.button)
            .on('click', () => show)
            .on('keydown', (event) => (this.open ? list.onKey(event) : undefined))
            .add(this.language.strings('acmeTest', { open: 'Open' }).open),
          this.open &&
            html.div().part(parts.popup).onMount(place).add(list.view(html.div(), views)),
        );
    }
  }
  const active = () => document.querySelector('[data-active]');
  const isInView = () => {
    const [row, box] = [active(), byRole('listbox')].map((node) => node.getBoundingClientRect());
    return row.top >= box.top - 1 && row.bottom <= box.bottom + 1;
  };

  it('opens at its value, follows the keys, and keeps the focus on its control', async () => {
    const { messages } = show(() => Picker.build().on('change', (value) => value));
    await click(byRole('button', 'Open'));
    await until(isInView);
    expect([active().textContent, allByRole('option').length < 40]).to.eql(['Row 200', true]);
    await press('PageDown', 'ArrowUp');
    expect(active().textContent).to.equal('Row 209');
    await press('z');
    await until(isInView);
    await click(active());
    expect([messages, document.activeElement]).to.eql([['z'], byRole('button', 'Open')]);
    await press('Escape');
    expect(allByRole('listbox')).to.eql([]);
  });

  it('follows the language and the direction around it', async () => {
    const box = html.div().lang('he').dir('rtl');
    show(() => box.add(Picker.build()));
    addTranslations({ locale: 'he', strings: { acmeTest: { open: 'פתח' } } });
    await until(() => allByRole('button', 'פתח').length);
    await click(byRole('button', 'פתח'));
    await until(() => document.querySelector('[data-side]'));
    expect(document.querySelector('[data-side]').dataset.side).to.equal('left');
  });
});
