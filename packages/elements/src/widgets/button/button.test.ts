import {
  afterTest,
  axeViolations,
  byLabel,
  byRole,
  captureWarnings,
  click,
  descriptionOf,
  emulateMedia,
  expect,
  hover,
  pageCss,
  press,
  show,
  stage,
  until,
} from '@tansy/tools/testing';
import { Plus } from 'lucide';
import { html } from 'tansy-ui/html';
import { token } from '../../tokens/token.js';
import { Button } from './button.js';

const VARIANTS = ['solid', 'soft', 'outline', 'ghost'];
const TONES = ['neutral', 'accent', 'success', 'warning', 'danger'];

const box = (element) => element.getBoundingClientRect();
const part = (name) => document.querySelector(`.tansy-button__${name}`);

function button(props) {
  const all = Object.entries({ label: 'Save', ...props });
  return all.reduce((builder, [name, value]) => builder[name](value), Button.build());
}

/** A Button in a form, after a field. `set` changes its props. */
function open(props = {}, onClick = () => 'click') {
  const submit = (event) => {
    event.preventDefault();
    return `submit ${new URLSearchParams(new FormData(event.currentTarget, event.submitter))}`;
  };
  const form = html.form().on('submit', submit).add(html.input().aria('label', 'Note'));
  const page = show(() => form.add(button(props).on('click', onClick)));
  const set = (more) => {
    Object.assign(props, more);
    page.rerender();
  };
  return { ...page, set, control: part('root') };
}

describe('Button', () => {
  it('is pressed by pointer, Enter and Space, and does not submit unless asked', async () => {
    const { messages } = open({}, (event) => event.type);
    await click(byRole('button', 'Save'));
    await press('Enter', 'Space');
    expect(messages).to.eql(['click', 'click', 'click']);
  });

  it('shows a focus ring for the keyboard alone', async () => {
    const { control } = open();
    stage().append(document.createElement('input'));
    await click(control);
    expect(getComputedStyle(control).outlineStyle).to.equal('none');
    await press('Tab', 'Shift+Tab');
    expect(getComputedStyle(control)).to.include({ outlineStyle: 'solid', outlineWidth: '2px' });
  });

  it('takes the focus in a dialog with autofocus', () => {
    const { container } = show(() =>
      html.dialog().add(button({ label: 'No' }), button({ autofocus: true })),
    );
    container.querySelector('dialog').showModal();
    expect(document.activeElement === byRole('button', 'Save')).to.equal(true);
  });

  for (const [role, href] of [['button'], ['link', '#next']]) {
    it(`ignores presses and leaves the tab order as a disabled ${role}`, async () => {
      const { messages, control } = open({ disabled: true, href });
      await click(byRole(role, 'Save'));
      await click(byLabel('Note'));
      await press('Tab');
      expect(document.activeElement === control).to.equal(false);
      expect([messages, location.hash]).to.eql([[], '']);
      expect(getComputedStyle(control).cursor).to.equal('not-allowed');
    });
  }

  describe('look', () => {
    for (const scheme of ['light', 'dark']) {
      it(`differs by variant and tone, and passes axe in ${scheme}`, async () => {
        pageCss(`main { color-scheme: ${scheme}; background: ${token.color.canvas} }`);
        const grid = VARIANTS.flatMap((variant) => TONES.map((tone) => button({ variant, tone })));
        const states = [
          { loading: true },
          { disabled: true },
          { href: '#a' },
          { href: '#a', disabled: true },
          { href: '#a', loading: true },
          { icon: Plus, labelHidden: true },
        ];
        const { container } = show(() => [html.div().add(grid), states.map(button)]);
        const looks = [...container.querySelectorAll('div > button')].map((each) => {
          const { color, backgroundColor, borderTopColor } = getComputedStyle(each);
          return color + backgroundColor + borderTopColor;
        });
        expect(new Set(looks).size).to.equal(20);
        expect(await axeViolations(container)).to.eql([]);
      });
    }

    it('answers the pointer', async () => {
      const { control } = open({ variant: 'ghost' });
      await hover(control);
      await until(() => getComputedStyle(control).backgroundColor === 'rgb(238, 238, 253)');
    });

    for (const [size, height] of Object.entries({ small: 28, medium: 36, large: 44 })) {
      it(`is ${height}px high when ${size}, and square with a hidden label`, () => {
        const { control, set } = open({ size, icon: Plus, trailing: 3 });
        expect(box(control).height).to.equal(height);
        set({ labelHidden: true });
        expect(box(byRole('button', 'Save'))).to.include({ width: height, height });
        expect(box(part('icon')).x - box(control).x).to.be.closeTo(
          box(control).right - box(part('icon')).right,
          0.1,
        );
      });
    }

    for (const dir of ['ltr', 'rtl']) {
      it(`runs icon, label, trailing in ${dir}`, () => {
        open({ icon: Plus, trailing: 0 }).container.dir = dir;
        const names = ['icon', 'label', 'trailing'];
        const shown = names.toSorted((a, b) => box(part(a)).x - box(part(b)).x);
        expect(shown).to.eql(dir === 'ltr' ? names : names.toReversed());
        expect(byRole('button', 'Save 0').querySelectorAll('svg')).to.have.length(1);
      });
    }

    it('keeps its label as text, and cuts a long one short', () => {
      const label = '<b>Save</b> every draft that is still open';
      open({ label, icon: Plus }).container.style.width = '120px';
      expect(box(byRole('button', label))).to.include({ width: 120, height: 36 });
      expect(box(part('icon')).width).to.be.closeTo(16, 0.1);
    });
  });

  describe('while loading', () => {
    it('keeps its focus, width and name, and ignores presses until it is done', async () => {
      const { control, messages, set } = open({ icon: Plus, type: 'submit' });
      control.focus();
      const { width } = box(control);
      set({ loading: true });
      expect(document.activeElement === byRole('button', 'Save')).to.equal(true);
      expect(box(control).width).to.equal(width);
      expect(control).to.include({ ariaBusy: 'true', ariaDisabled: 'true' });
      expect(descriptionOf(control)).to.equal('Loading');
      expect(getComputedStyle(part('label')).opacity).to.equal('0');
      expect(getComputedStyle(part('spinner')).opacity).to.equal('1');
      await press('Enter', 'Space', 'Shift+Tab', 'Enter');
      await click(control);
      expect(messages).to.eql([]);
      set({ loading: false });
      await press('Enter');
      expect(messages).to.eql(['click', 'submit ']);
      expect(part('spinner')).to.equal(null);
    });

    it('submits the form of the press that starts it', async () => {
      const props = { type: 'submit' };
      const { control, messages } = open(props, () => ((props.loading = true), 'click'));
      await click(control);
      await click(control);
      expect(messages).to.eql(['click', 'submit ']);
    });

    it('does not follow its link', async () => {
      const { control, messages } = open({ href: '#next', loading: true });
      await click(control);
      expect([messages, location.hash]).to.eql([[], '']);
    });

    it('spins, unless less motion is asked for, and stops when done', async () => {
      const { set } = open({ loading: true });
      const [turn] = part('spinner').getAnimations();
      expect(turn.playState).to.equal('running');
      afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
      await emulateMedia({ reducedMotion: 'reduce' });
      await until(() => turn.playState === 'paused');
      set({ loading: false });
      await until(() => turn.playState === 'idle');
    });
  });

  describe('as a link', () => {
    it('goes to its URL, unless the handler prevents it', async () => {
      afterTest(() => history.replaceState(null, '', location.pathname + location.search));
      let stay = true;
      const { messages } = open({ href: '#next' }, (event) => {
        if (stay) event.preventDefault();
        return 'click';
      });
      await click(byRole('link', 'Save'));
      expect(location.hash).to.equal('');
      stay = false;
      await press('Enter');
      expect([messages, location.hash]).to.eql([['click', 'click'], '#next']);
    });

    it('says that it is disabled only while it is', () => {
      const { control, set } = open({ href: '#next' });
      const changes = [
        { loading: true },
        { loading: false },
        { disabled: true },
        { disabled: false },
      ];
      const states = changes.map((change) => (set(change), control.ariaDisabled));
      expect(states).to.eql(['true', null, 'true', null]);
    });

    it('takes target and download', () => {
      const { control, set } = open({ href: '/a.csv', target: '_blank', download: 'b.csv' });
      expect(control).to.include({ target: '_blank', download: 'b.csv' });
      set({ download: true });
      expect(control.getAttribute('download')).to.equal('');
      set({ download: false });
      expect(control.hasAttribute('download')).to.equal(false);
    });

    for (const href of ['javascript:void 0', ' JaVa\tScript:void 0', 'data:text/html,hi']) {
      it(`refuses ${JSON.stringify(href)}, and is then a disabled link`, async () => {
        const warnings = captureWarnings();
        const { control, messages } = open({ href });
        await click(control);
        expect([control.hasAttribute('href'), messages, warnings.length]).to.eql([false, [], 1]);
        expect(control).to.include({ role: 'link', ariaDisabled: 'true' });
      });
    }
  });

  describe('in a form', () => {
    it('submits its name and value', async () => {
      const { control, messages } = open({ type: 'submit', name: 'do', value: 'save' });
      await click(control);
      expect(messages).to.eql(['click', 'submit do=save']);
    });

    it('does not submit when the handler prevents it', async () => {
      const { control, messages } = open({ type: 'submit' }, (e) => (e.preventDefault(), 'click'));
      await click(control);
      expect(messages).to.eql(['click']);
    });

    it('resets', async () => {
      const { control } = open({ type: 'reset' });
      byLabel('Note').value = 'draft';
      await click(control);
      expect(byLabel('Note').value).to.equal('');
    });

    it('is disabled by its fieldset', async () => {
      const save = button().on('click', () => 'click');
      const { messages } = show(() => html.fieldset().disabled().add(save));
      await click(part('label'));
      expect([messages, getComputedStyle(part('root')).opacity]).to.eql([[], '0.5']);
    });
  });

  it('gives messages from trailing content to their writer', async () => {
    const count = html.b().on('pointerdown', () => 'count');
    const { messages } = open({ trailing: count.add(3) });
    await click(part('trailing'));
    expect(messages).to.eql(['count', 'click']);
  });

  it('warns when it has no name, or nothing to show', () => {
    const warnings = captureWarnings();
    show(() => [button({ label: ' ' }), button({ labelHidden: true })]);
    expect(warnings.join()).to.match(/without a name.*looks empty/);
  });
});
