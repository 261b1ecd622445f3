import {
  afterTest,
  allByRole,
  byRole,
  click,
  emulateMedia,
  expect,
  show,
  until,
} from '@tansy/tools/testing';
import { css, each, html, transition } from 'tansy-ui/html';

// The tests end each animation themselves.
const LONG = { duration: 100_000 };
const finish = () => document.getAnimations().forEach((animation) => animation.finish());

function list(items, options = LONG) {
  const row = (item) => transition(html.li().id(item).add(item), options);
  const app = show(() => html.ul().add(each(items, (item) => item, row)));
  finish();
  const set = (next) => {
    items = next;
    app.rerender();
  };
  return { ...app, set };
}

describe('transition', () => {
  it('animates what enters, once', () => {
    const { set } = list(['a'], { ...LONG, enter: { translate: '0 8px' } });
    set(['a', 'b']);
    set(['b', 'a']);
    const [animation, ...others] = document.getAnimations();
    expect([animation.effect.target.id, others]).to.eql(['b', []]);
    expect(animation.effect.getKeyframes()[0].translate).to.equal('0px 8px');
  });

  it('shows what leaves in its place until the exit is over, but not to assistive technology', async () => {
    const { set, container } = list([...'abcde']);
    set([...'ad']);
    expect(container.textContent).to.equal('abcde');
    expect(allByRole('listitem').map((item) => item.id)).to.eql([...'ad']);
    expect(document.getElementById('b')).to.equal(null);
    set([...'adf']);
    finish();
    await until(() => container.textContent === 'adf');
    expect(container.querySelectorAll('li')).to.have.length(3);
  });

  it('plays the exit of a whole list', () => {
    const { set, container } = list([...'abc']);
    set([]);
    expect([container.textContent, document.getAnimations().length]).to.eql(['abc', 3]);
  });

  it('keeps the styles of what leaves, however many there are', () => {
    let numbers = Array.from({ length: 300 }, (_, index) => index + 1);
    const row = (number) => transition(html.li().style(css().order(number)), LONG);
    const app = show(() => html.ul().add(each(numbers, String, row)));
    const before = numbers.map(String);
    numbers = [];
    app.rerender();
    const rows = [...app.container.querySelectorAll('li')];
    expect(rows.map((node) => getComputedStyle(node).order)).to.eql(before);
    finish();
  });

  it('works for a conditional child, whose copy takes no clicks and joins no form', async () => {
    let open = true;
    const button = html
      .button()
      .type('button')
      .on('click', () => 'clicked');
    const panel = html
      .p()
      .add(html.input().title('Note').name('note').required(), button.add('Press'));
    const app = show(() => html.form().add(open && transition(panel, LONG), 'end'));
    finish();
    const { x, y } = byRole('button').getBoundingClientRect();
    open = false;
    app.rerender();
    await click([Math.round(x + 5), Math.round(y + 5)]);
    const form = app.container.querySelector('form');
    expect([form.textContent, app.messages]).to.eql(['Pressend', []]);
    expect([[...new FormData(form)], form.checkValidity()]).to.eql([[], true]);
    open = true;
    app.rerender();
    finish();
    await until(() => form.textContent === 'Pressend');
    expect(allByRole('button')).to.have.length(1);
  });

  it('leaves nothing behind when the parent goes too', () => {
    const { dispose, container } = list(['a']);
    dispose();
    return Promise.resolve().then(() => expect(container.childNodes).to.have.length(0));
  });

  it('does nothing for a user who asks for less motion', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    const { set, container } = list(['a']);
    set(['b']);
    expect([container.textContent, document.getAnimations()]).to.eql(['b', []]);
  });
});
