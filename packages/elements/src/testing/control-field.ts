import { css } from '@tansy/html';
import type { ControlTest } from './control-page.js';

const inside = (root: Element): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('*')];

/** The innermost element that holds just the label's text. */
const labelIn = (root: Element, label: string): HTMLElement | undefined =>
  inside(root).find((each) =>
    [...each.childNodes].some((node) => node instanceof Text && node.data === label),
  );

function middleOf(node: Element): number {
  const { left, right } = node.getBoundingClientRect();
  return (left + right) / 2;
}

const isInSight = (node: HTMLElement | undefined): boolean => (node?.offsetWidth ?? 0) > 1;

/** A control's label and notes, and how it looks. */
export function checkField(test: ControlTest): void {
  test('is named by its label, even a hidden one, and described by its hint and error', (page, trial) => {
    page.open({ [page.twin]: page.spec.a, hint: 'Help' });
    const state = (): object => ({
      ariaInvalid: Boolean(page.fieldset.querySelector('[aria-invalid=true]')),
      labelInSight: isInSight(labelIn(page.fieldset, 'Field')),
    });
    page.expectDescribed('be described by its hint', 'Help');
    trial.expect('show its label, and be valid', state(), {
      ariaInvalid: false,
      labelInSight: true,
    });
    page.set({ error: 'Wrong', labelHidden: true });
    page.expectDescribed('be described by its error', 'Wrong');
    page.expectDescribed('be described by its hint beside an error', 'Help');
    trial.expect('follow error and labelHidden', state(), {
      ariaInvalid: true,
      labelInSight: false,
    });
  });

  test('works from right to left', async (page, trial) => {
    page.open({ [page.twin]: page.spec.a }, { dir: 'rtl' });
    await page.edit(true);
    page.expectHolds('b', 'a value that was edited from right to left');
    const label = labelIn(page.fieldset, 'Field');
    const side = label && (middleOf(label) > middleOf(page.fieldset) ? 'right' : 'left');
    trial.expect('have its label on the side where the text starts', side, 'right');
  });

  test(
    'shows its focus in forced colours, which drop shadows and fills',
    async (page, trial) => {
      trial.after(() => trial.harness.forceColors!('none'));
      await trial.harness.forceColors!('active');
      await trial.eventually(
        'be in forced colours, by the harness',
        () => matchMedia('(forced-colors: active)').matches,
        true,
      );
      page.open({ [page.twin]: page.spec.a });
      const outlines = (): number =>
        inside(page.fieldset)
          .filter((node) => node.checkVisibility({ opacityProperty: true }) && node.offsetWidth > 2)
          .filter((node) => getComputedStyle(node).outlineStyle !== 'none').length;
      const before = outlines();
      await page.enter();
      if (outlines() <= before)
        trial.fail('gain an outline with the focus', 'Found: no new outline');
    },
    { needs: ['forceColors'] },
  );

  test('keeps text as text', (page, trial) => {
    const hostile = '<img src=x>"\'&';
    page.open({ [page.twin]: page.spec.a, label: hostile, hint: hostile, name: hostile });
    trial.expect(
      'make no element of markup in its label, hint or name',
      page.form.querySelector('img[src=x]'),
      null,
    );
    page.expectDescribed('be described by its hint, word for word', hostile, hostile);
  });

  test(
    'keeps a hidden label hidden without base styles',
    (page, trial) => {
      const bare = trial.themed({ name: 'bare', unstyled: true });
      const { container } = trial.show(() =>
        bare(page.build({ [page.twin]: page.spec.a, labelHidden: true })),
      );
      page.find();
      trial.expect(
        'follow labelHidden in an unstyled theme',
        { labelInSight: isInSight(labelIn(container, 'Field')) },
        { labelInSight: false },
      );
    },
    { needs: ['themes'] },
  );

  test(
    'has no axe violation in any theme, light or dark',
    async (page, trial) => {
      const { twin, spec } = page;
      const states = [
        { [twin]: spec.a, hint: 'Help' },
        { [twin]: spec.b, error: 'Wrong' },
        { required: true },
      ];
      const boards = trial
        .looks()
        .map(([, wrap]) =>
          wrap(states.map((props) => page.build(props))).style(css().padding('8px')),
        );
      await trial.expectAccessible('have no axe violation', trial.show(() => boards).container);
    },
    { needs: ['axe', 'themes'] },
  );
}
