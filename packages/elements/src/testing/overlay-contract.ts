import {
  allByRole,
  axeViolations,
  byRole,
  click,
  expect,
  press,
  show,
  tap,
  until,
} from '@tansy/tools/testing';
import { Dialog } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';
import { builtInThemes, defineTheme, themed } from 'tansy-ui/themes';

/**
 * What every overlay must do. `spec` has:
 * - `view()`: a trigger named `Open`, with the overlay closed
 * - `trigger()`: finds it; by default the button named `Open`
 * - `keys`: what opens it from its focused trigger; by default Enter
 * - `role`: of the open overlay
 * - `keepsFocus`: the focus stays on the trigger while it is open
 * - `noPress`: a press on the trigger does not open it, as for a tooltip
 * - `anchored`: it stands beside its trigger
 * - `remove()`: takes away one that code opened, and that no view holds
 */
export function overlayContract(name, spec) {
  const { role, keys = ['Enter'] } = spec;
  const trigger = () => byRole(spec.trigger?.role ?? 'button', spec.trigger?.name ?? 'Open');
  const overlay = () => allByRole(role).find((each) => each.id !== 'outer');
  const closed = () => until(() => !overlay());
  const middle = css().padding('80px');
  // Clear of any overlay, a drawer included.
  const OUTSIDE = [6, 6];

  async function open(wrap = (content) => content) {
    let present = true;
    const app = show(() =>
      html
        .div()
        .style(middle)
        .add(present && wrap(spec.view())),
    );
    await reach();
    return { ...app, remove: () => ((present = false), app.rerender(), spec.remove?.()) };
  }

  async function reach() {
    // As by Tab, so that what shows on keyboard focus does.
    await press('Shift');
    trigger().focus({ focusVisible: true, preventScroll: true });
    await press(...keys);
    await until(overlay);
  }

  describe(`${name}: the contract of overlays`, () => {
    afterEach(() => spec.remove?.());

    it('takes the focus, and gives it back on Escape', async () => {
      await open();
      expect(overlay().matches(':focus-within')).to.equal(!spec.keepsFocus);
      await press('Escape');
      await closed();
      expect(document.activeElement).to.equal(trigger());
    });

    it('closes on a press outside', async () => {
      await open();
      await click(OUTSIDE);
      await closed();
      expect(document.querySelector(':popover-open, :modal')).to.equal(null);
    });

    it('opens and closes by touch', async () => {
      if (spec.noPress) await open();
      else {
        show(() => html.div().style(middle).add(spec.view()));
        await tap(trigger());
        await until(overlay);
      }
      await tap(OUTSIDE);
      await closed();
      expect(document.querySelector(':popover-open, :modal')).to.equal(null);
    });

    it('takes the first Escape inside a dialog, which takes the second', async () => {
      const outer = Dialog.build().id('outer').heading('Outer').defaultOpen();
      const { messages } = await open((content) =>
        outer.on('close', () => 'outer').add(html.button().add('First'), content),
      );
      await press('Escape');
      await closed();
      expect([messages.includes('outer'), document.activeElement]).to.eql([false, trigger()]);
      await press('Escape');
      expect(messages.at(-1)).to.equal('outer');
    });

    for (const [how, hide] of Object.entries({
      'scrolls out of its box': (box) => (box.scrollTop = 500),
      'is hidden': (box) => (box.style.display = 'none'),
    })) {
      if (!spec.anchored) continue;
      it(`closes when its trigger ${how}`, async () => {
        const box = html.div().id('box').style(css().blockSize('120px').overflowY('auto'));
        await open((content) => box.add(content, html.div().style(css().blockSize('900px'))));
        // It has to have been in sight, which an observer learns after a frame.
        await new Promise((seen) => new IntersectionObserver(seen).observe(overlay()));
        hide(document.getElementById('box'));
        await until(() => !document.querySelector(':popover-open'));
        expect(document.querySelector('[aria-expanded=true]')).to.equal(null);
      });
    }

    it('leaves nothing behind when it is removed while open', async () => {
      const { remove } = await open();
      remove();
      await closed();
      const { messages } = show(() =>
        html
          .button()
          .on('click', () => 'works')
          .add('Page'),
      );
      let taken;
      const note = (event) => setTimeout(() => (taken = event.defaultPrevented));
      addEventListener('keydown', note, { once: true });
      await press('Escape');
      await click(byRole('button', 'Page'));
      await until(() => taken !== undefined);
      expect([taken, messages, getComputedStyle(document.body).overflowY]).to.eql([
        false,
        ['works'],
        'visible',
      ]);
    });

    it('keeps the theme of its subtree, and is not clipped by a small, transformed box', async () => {
      const theme = defineTheme({ name: 'scoped', tokens: { font: { body: 'cursive' } } });
      const small = css().size('90px', '70px').overflow('hidden').transform('translate(1px)');
      await open((content) => themed(theme, content, { scheme: 'dark' }).style(small));
      await Promise.all(
        overlay()
          .getAnimations()
          .map(({ finished }) => finished),
      );
      const { fontFamily, colorScheme } = getComputedStyle(overlay());
      const { right, bottom } = overlay().getBoundingClientRect();
      expect([fontFamily, colorScheme]).to.eql(['cursive', 'dark']);
      expect(overlay().contains(document.elementFromPoint(right - 8, bottom - 8))).to.equal(true);
    });

    it('has no axe violation, open or closed, in any built-in theme', async () => {
      const found = [];
      for (const theme of builtInThemes) {
        for (const scheme of ['light', 'dark']) {
          const app = await open((content) => themed(theme, content, { scheme }));
          found.push(...(await axeViolations(overlay())));
          await press('Escape');
          await closed();
          found.push(...(await axeViolations(app.container)));
          app.dispose();
          app.container.remove();
        }
      }
      expect(found).to.eql([]);
    });
  });
}
