import { type Child, css, html, ref } from '@tansy/html';
import { Dialog } from '../widgets/dialog/index.js';
import type { Harness } from './harness.js';
import { checkHas, suite } from './suite.js';
import { textOf } from './text-of.js';
import type { Shown, Trial } from './trial.js';

/** How to open one overlay, for {@link overlayContract}. */
export interface OverlaySpec {
  /** Its trigger, with the overlay closed. */
  view(): unknown;
  /** The role of the open overlay. */
  readonly role: string;
  /** The trigger's role and accessible name. By default it is a button named `Open`. */
  readonly trigger?: { readonly role: string; readonly name: string };
  /** What opens it from its focused trigger. By default Enter does. */
  readonly keys?: readonly string[];
  /** The focus stays on the trigger while it is open. */
  readonly keepsFocus?: boolean;
  /** A press on the trigger does not open it, as for a tooltip. */
  readonly noPress?: boolean;
  /** It stands beside its trigger. */
  readonly anchored?: boolean;
  /** Takes away one that code opened, and that no view holds. */
  remove?(): void;
}

const OUTER = 'tansy-outer-dialog';
// Clear of any overlay, a drawer included.
const OUTSIDE = [6, 6] as const;
const HIDINGS: Record<string, (box: HTMLElement) => unknown> = {
  'scrolls out of its box': (box) => (box.scrollTop = 500),
  'is hidden': (box) => (box.style.display = 'none'),
};

/** An overlay's trigger, in the middle of a page. */
function pageOf(trial: Trial, spec: OverlaySpec) {
  const { role, keys = ['Enter'], trigger: by = { role: 'button', name: 'Open' } } = spec;
  const overlay = (): HTMLElement | undefined =>
    trial.allByRole(role).find(({ id }) => id !== OUTER);
  const trigger = (): HTMLElement => trial.byRole(by.role, by.name);
  const becomes = (should: string, state: 'open' | 'closed'): Promise<void> =>
    trial.eventually(should, () => ({ [role]: overlay() ? 'open' : 'closed' }), { [role]: state });
  let present = true;
  trial.after(() => spec.remove?.());

  function show(wrap = (content: Child): unknown => content): Shown {
    const box = html.div().style(css().padding('80px'));
    return trial.show(() => box.add(present && (wrap(spec.view() as Child) as Child)));
  }
  return {
    overlay,
    trigger,
    becomes,
    show,
    async open(wrap?: (content: Child) => unknown): Promise<Shown> {
      const app = show(wrap);
      // As by Tab, so that what shows on keyboard focus does.
      await trial.press('Shift');
      trigger().focus({ focusVisible: true, preventScroll: true } as FocusOptions);
      await trial.press(...keys);
      await becomes(`open on ${keys.join(', ') || 'focus'}`, 'open');
      return app;
    },
    async escape(): Promise<void> {
      await trial.press('Escape');
      await becomes('close on Escape', 'closed');
    },
    async pressOutside(how: 'click' | 'tap'): Promise<void> {
      await trial.point(how, ...OUTSIDE);
      await becomes(`close on a ${how} outside`, 'closed');
      trial.expect(
        'leave nothing in the top layer',
        document.querySelector(':popover-open, :modal'),
        null,
      );
    },
    remove(app: Shown): void {
      present = false;
      app.rerender();
      spec.remove?.();
    },
  };
}

/** Declares the tests that every popup and dialog passes: focus, Escape, outside presses, nesting and themes. */
export function overlayContract(
  harness: Harness,
  widget: { readonly name: string },
  spec: OverlaySpec,
): void {
  if (typeof widget?.name !== 'string') {
    throw new TypeError(
      "overlayContract's second argument has no name. Give a class or a function.",
    );
  }
  checkHas(`${widget.name}: the spec`, spec, ['view', 'role']);
  suite(harness, widget.name, 'the contract of overlays', (test) => {
    test('takes the focus, and gives it back on Escape', async (trial) => {
      const page = pageOf(trial, spec);
      await page.open();
      if (page.overlay()!.matches(':focus-within') === Boolean(spec.keepsFocus)) {
        const should = spec.keepsFocus ? 'leave the focus on its trigger' : 'take the focus';
        trial.fail(should, `Found: the focus on ${textOf(document.activeElement)}`);
      }
      await page.escape();
      trial.expect('give the focus back to its trigger', document.activeElement, page.trigger());
    });

    test('closes on a press outside', async (trial) => {
      const page = pageOf(trial, spec);
      await page.open();
      await page.pressOutside('click');
    });

    test(
      'opens and closes by touch',
      async (trial) => {
        const page = pageOf(trial, spec);
        if (spec.noPress) await page.open();
        else {
          page.show();
          await harness.tap!(page.trigger());
          await page.becomes('open on a tap', 'open');
        }
        await page.pressOutside('tap');
      },
      { needs: ['tap'] },
    );

    test('takes the first Escape inside a dialog, which takes the second', async (trial) => {
      const page = pageOf(trial, spec);
      let dialogCloses = 0;
      const outer = Dialog.build()
        .id(OUTER)
        .heading('Outer')
        .defaultOpen()
        .on('close', () => void dialogCloses++);
      await page.open((content) => outer.add(html.button().add('First'), content));
      await page.escape();
      trial.expect(
        'keep the first Escape from a dialog around it',
        { dialogCloses },
        { dialogCloses: 0 },
      );
      trial.expect('give the focus back to its trigger', document.activeElement, page.trigger());
      await trial.press('Escape');
      trial.expect('leave the second Escape to the dialog', { dialogCloses }, { dialogCloses: 1 });
    });

    for (const [how, hide] of spec.anchored ? Object.entries(HIDINGS) : []) {
      test(`closes when its trigger ${how}`, async (trial) => {
        const page = pageOf(trial, spec);
        const node = ref<HTMLDivElement>();
        const box = html.div().ref(node).style(css().blockSize('120px').overflowY('auto'));
        await page.open((content) => box.add(content, html.div().style(css().blockSize('900px'))));
        // It has to have been in sight, which an observer learns after a frame.
        await new Promise((seen) => new IntersectionObserver(seen).observe(page.overlay()!));
        hide(node.current!);
        const left = (): unknown => document.querySelector(':popover-open, [aria-expanded=true]');
        await trial.eventually(`leave nothing open when its trigger ${how}`, left, null);
      });
    }

    test('leaves nothing behind when it is removed while open', async (trial) => {
      const page = pageOf(trial, spec);
      page.remove(await page.open());
      await page.becomes('close when it is removed', 'closed');
      const found: Record<string, unknown> = { clicks: 0 };
      trial.show(() =>
        html
          .button()
          .on('click', () => void (found.clicks = 1))
          .add('Page'),
      );
      const note = (event: Event): unknown =>
        setTimeout(() => (found.takesEscape = event.defaultPrevented));
      addEventListener('keydown', note, { once: true });
      trial.after(() => removeEventListener('keydown', note));
      await trial.press('Escape');
      await harness.click(trial.byRole('button', 'Page'));
      await trial.eventually(
        'leave keys, clicks and scrolling to the page once it is removed',
        () => ({
          ...found,
          locksScrolling: getComputedStyle(document.body).overflowY === 'hidden',
        }),
        { clicks: 1, takesEscape: false, locksScrolling: false },
      );
    });

    test(
      'keeps the theme of its subtree, and is not clipped by a small, transformed box',
      async (trial) => {
        const page = pageOf(trial, spec);
        const scoped = trial.themed({ name: 'scoped', tokens: { font: { body: 'cursive' } } });
        const small = css().size('90px', '70px').overflow('hidden').transform('translate(1px)');
        await page.open((content) => scoped(content, 'dark').style(small));
        const overlay = page.overlay()!;
        await Promise.all(overlay.getAnimations().map(({ finished }) => finished));
        const { fontFamily, colorScheme } = getComputedStyle(overlay);
        trial.expect(
          'keep the theme around its trigger',
          { fontFamily, colorScheme },
          { fontFamily: 'cursive', colorScheme: 'dark' },
        );
        const { right, bottom } = overlay.getBoundingClientRect();
        const corner = document.elementFromPoint(right - 8, bottom - 8);
        if (!overlay.contains(corner))
          trial.expect('be in sight at its far corner', corner, overlay);
      },
      { needs: ['themes'] },
    );

    test(
      'has no axe violation, open or closed, in any theme',
      async (trial) => {
        const page = pageOf(trial, spec);
        for (const [look, wrap] of trial.looks()) {
          const app = await page.open(wrap);
          await trial.expectAccessible(
            `have no axe violation while open (${look})`,
            page.overlay()!,
          );
          await page.escape();
          await trial.expectAccessible(
            `have no axe violation while closed (${look})`,
            app.container,
          );
          app.dispose();
        }
      },
      { needs: ['axe', 'themes'] },
    );
  });
}
