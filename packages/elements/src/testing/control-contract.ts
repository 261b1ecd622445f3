import {
  afterTest,
  axeViolations,
  byLabel,
  byRole,
  descriptionOf,
  emulateMedia,
  expect,
  press,
  run,
  show,
  until,
} from '@tansy/tools/testing';
import { atom, Element } from 'tansy-ui/core';
import { css, html } from 'tansy-ui/html';
import { builtInThemes, defineTheme, themed } from 'tansy-ui/themes';

/**
 * What every form control must do. `spec` has:
 * - `build()`: its props builder, with all that it needs but the label
 * - `role`: of the element that the label names; or `find(label)`, if it has no role
 * - `prop`: `value` (the default) or `checked`
 * - `a`, `b`: two values; `submits`: the entries of FormData for each, as `[forA, forB]`
 * - `edit(rtl)`: keys that turn `a` into `b` and commit it, from the control's first tab stop
 * - `shown()`: the value, as read from the page
 * - `neverEmpty`: for a control that always has a value; `filled`: a value that is not empty, if `a` is
 */
export function controlContract(name, Widget, given) {
  const find = (label) =>
    given.role ? byRole(given.role, given.name?.(label) ?? label) : byLabel(label);
  const spec = {
    submits: [given.a, given.b].map((value) => [value].flat().map(String)),
    ...given,
    edit: (rtl) => press(...(Array.isArray(given.edit) ? given.edit : given.edit(rtl))),
    shown: () => given.shown(find('Field')),
  };
  const { a, b, prop = 'value', filled = a } = spec;
  const twin = prop === 'value' ? 'defaultValue' : 'defaultChecked';
  const withProps = (props) =>
    Object.entries({ label: 'Field', locale: 'en-US', ...spec.props, ...props }).reduce(
      (builder, [key, value]) => builder[key](value),
      Widget.build(),
    );

  /** The control in a form, after a button that has the focus. `props` stays live. */
  function open(props, { dir, accept, onChange } = {}) {
    const changes = [];
    const record = (value) => {
      changes.push(value);
      onChange?.();
      if (accept) props[prop] = value;
      return 'changed';
    };
    const button = html.button().type('button');
    const app = show(() =>
      html
        .form()
        .dir(dir)
        .add(
          button.add('Before'),
          html.fieldset().add(withProps({ name: 'field', ...props }).on('change', record)),
          button.add('After'),
        ),
    );
    const form = app.container.querySelector('form');
    const data = () => new FormData(form).getAll('field').map((entry) => entry.name ?? entry);
    const root = form.querySelector('[data-part=root]');
    return { ...app, form, root, changes, data, fieldset: form.querySelector('fieldset') };
  }

  async function enter() {
    byRole('button', 'Before').focus();
    await press('Tab');
  }

  async function edit(rtl = false) {
    await enter();
    await spec.edit(rtl);
  }

  describe(`${name}: the contract of form controls`, () => {
    it('is named by its label, even a hidden one, and described by its hint and error', () => {
      const props = { [twin]: a, hint: 'Help' };
      const { rerender, root } = open(props);
      expect(descriptionOf(find('Field'))).to.contain('Help');
      expect(root.querySelector('[aria-invalid=true]')).to.equal(null);
      Object.assign(props, { error: 'Wrong', labelHidden: true });
      rerender();
      expect(descriptionOf(find('Field')))
        .to.contain('Wrong')
        .and.contain('Help');
      expect(root.querySelector('[aria-invalid=true]')).not.to.equal(null);
      expect(root.querySelector('[data-part=label]').offsetWidth).to.be.below(2);
    });

    it('works uncontrolled, by keyboard alone, and submits under its name', async () => {
      const { changes, data, rerender } = open({ [twin]: a });
      expect([spec.shown(), data()]).to.eql([a, spec.submits[0]]);
      await edit();
      rerender();
      expect([spec.shown(), changes.at(-1), data()]).to.eql([b, b, spec.submits[1]]);
    });

    it('follows a parent that takes an edit', async () => {
      const { changes } = open({ [prop]: a }, { accept: true });
      await edit();
      expect([spec.shown(), changes.at(-1)]).to.eql([b, b]);
    });

    for (const given of [twin, prop]) {
      it(`has an edit in its form's data by the time of change (${given})`, async () => {
        let sent;
        const onChange = () => (sent = data());
        const { data } = open({ [given]: a }, { accept: given === prop, onChange });
        await edit();
        expect(sent).to.eql(spec.submits[1]);
      });
    }

    it('goes back when its parent refuses an edit', async () => {
      const { changes, data } = open({ [prop]: a });
      await edit();
      expect([spec.shown(), data(), changes.length > 0]).to.eql([a, spec.submits[0], true]);
    });

    it('emits no change for a value from code, and takes null as empty', () => {
      const props = { [prop]: a };
      const { changes, data, rerender } = open(props);
      props[prop] = b;
      rerender();
      expect([spec.shown(), data()]).to.eql([b, spec.submits[1]]);
      props[prop] = null;
      rerender();
      if (!spec.neverEmpty) expect(data().join('')).to.equal('');
      expect(changes).to.eql([]);
    });

    it('keeps its own value when it is held', async () => {
      class Holder extends Element {
        held = withProps({ [prop]: a }).init(this.orders);
        view = () => [html.button().add('Before'), this.held];
      }
      const app = run(Holder);
      await edit();
      expect(app.element.held[prop]).to.eql(b);
      app.element.held.set({ [prop]: a });
      app.flush();
      expect(spec.shown()).to.eql(a);
    });

    it('binds to an atom, both ways', async () => {
      const bound = atom(a);
      const { changes } = open({ bind: bound });
      await edit();
      expect(bound.get()).to.eql(b);
      changes.length = 0;
      bound.set(a);
      await Promise.resolve();
      expect([spec.shown(), changes]).to.eql([a, []]);
    });

    it("takes its name and error from a form's field, and says when it is left", async () => {
      const log = [];
      const attach = (root) => (log.push(root.dataset.part), () => log.push('gone'));
      const more = { name: 'field', error: () => 'Wrong', leave: () => log.push('left'), attach };
      const { data, dispose } = open({ name: undefined, bind: { ...atom(a), ...more } });
      expect([data(), descriptionOf(find('Field')).includes('Wrong')]).to.eql([
        spec.submits[0],
        true,
      ]);
      await enter();
      byRole('button', 'After').focus();
      dispose();
      expect(log).to.eql(['root', 'left', 'gone']);
    });

    for (const how of ['uncontrolled', 'controlled', 'bound']) {
      it(`goes back to its default when the form is reset (${how})`, async () => {
        const props = {
          uncontrolled: { [twin]: a },
          controlled: { [twin]: a, [prop]: a },
          bound: { bind: atom(a) },
        }[how];
        const { form, data } = open(props, { accept: how === 'controlled' });
        await edit();
        form.reset();
        await until(
          () => JSON.stringify([spec.shown(), data()]) === JSON.stringify([a, spec.submits[0]]),
        );
        expect(props.bind?.get() ?? props[prop] ?? spec.shown()).to.eql(a);
      });
    }

    it('resets an atom to its own first value, not to that of the one bound before it', async () => {
      const props = { bind: atom(b) };
      const { form, rerender } = open(props);
      props.bind = atom(a);
      rerender();
      await edit();
      expect(props.bind.get()).to.eql(b);
      form.reset();
      await until(() => JSON.stringify(props.bind.get()) === JSON.stringify(a));
    });

    if (!spec.neverEmpty) {
      it('blocks its form while it is required and empty, and then takes the focus', () => {
        const props = { required: true, [prop]: null };
        const { form, root, rerender } = open(props);
        expect(form.reportValidity()).to.equal(false);
        expect(root.contains(document.activeElement)).to.equal(true);
        expect(document.activeElement.closest('[aria-hidden=true]')).to.equal(null);
        props[prop] = filled;
        rerender();
        expect(form.checkValidity()).to.equal(true);
      });
    }

    for (const by of ['its prop', 'a fieldset']) {
      it(`is out of use and out of its form while ${by} disables it`, async () => {
        const props = { required: true, [prop]: null };
        const { form, fieldset, data, rerender } = open(props, { accept: true });
        const disable = (disabled) => {
          Object.assign(by === 'its prop' ? props : fieldset, { disabled });
          rerender();
        };
        disable(true);
        expect(form.checkValidity()).to.equal(true);
        props[prop] = a;
        rerender();
        await enter();
        expect([document.activeElement.textContent, data()]).to.eql(['After', []]);
        disable(false);
        await edit();
        expect(data()).to.eql(spec.submits[1]);
      });
    }

    it('can be focused and submitted, but not changed, while it is read-only', async () => {
      const { root, changes, data } = open({ [twin]: a, readonly: true });
      await enter();
      expect(root.contains(document.activeElement)).to.equal(true);
      await spec.edit(false);
      expect([spec.shown(), changes, data()]).to.eql([a, [], spec.submits[0]]);
    });

    it('works from right to left', async () => {
      const { root, fieldset } = open({ [twin]: a }, { dir: 'rtl' });
      await edit(true);
      expect(spec.shown()).to.eql(b);
      const middleOf = (node) =>
        (({ left, right }) => (left + right) / 2)(node.getBoundingClientRect());
      expect(middleOf(root.querySelector('[data-part=label]'))).to.be.above(middleOf(fieldset));
    });

    it('shows its focus in forced colours, which drop shadows and fills', async () => {
      afterTest(() => emulateMedia({ forcedColors: 'none' }));
      await emulateMedia({ forcedColors: 'active' });
      const { root } = open({ [twin]: a });
      const outlines = () =>
        [...root.querySelectorAll('*')]
          .filter((node) => node.checkVisibility({ opacityProperty: true }) && node.offsetWidth > 2)
          .filter((node) => getComputedStyle(node).outlineStyle !== 'none').length;
      const before = outlines();
      await enter();
      expect(outlines()).to.be.above(before);
    });

    it('keeps text as text, and a hidden label hidden without base styles', () => {
      const hostile = '<img src=x>"\'&';
      const control = withProps({
        [twin]: a,
        label: hostile,
        hint: hostile,
        name: hostile,
        labelHidden: true,
      });
      const { container } = show(() =>
        themed(defineTheme({ name: 'bare', unstyled: true }), control),
      );
      expect(descriptionOf(find(hostile))).to.contain(hostile);
      expect(container.querySelector('img')).to.equal(null);
      expect(container.querySelector('[data-part=label]').offsetWidth).to.be.below(2);
    });

    it('has no axe violation in any built-in theme, light or dark', async () => {
      const states = [
        { [twin]: a, hint: 'Help' },
        { [twin]: b, error: 'Wrong' },
        { required: true },
      ];
      const board = (theme, scheme) =>
        themed(theme, states.map(withProps), { scheme }).style(css().padding('8px'));
      const boards = builtInThemes.flatMap((theme) => [
        board(theme, 'light'),
        board(theme, 'dark'),
      ]);
      expect(await axeViolations(show(() => boards).container)).to.eql([]);
    });
  });
}
