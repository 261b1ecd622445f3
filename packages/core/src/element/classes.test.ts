import { byRole, expect, run } from '@tansy/tools/testing';
import { atom, component, defineParts, Element } from 'tansy-ui/core';
import { Avatar, Entry } from 'tansy-ui/elements';
import { css, html } from 'tansy-ui/html';

const runView = (view) => run(component(() => view));

describe('classes', () => {
  it('adds names to the parts of an Element or a plain view, and follows a change', async () => {
    const isWide = atom(false);
    const entry = Entry.build().label('A').class('own').classes({ input: 'p-2 sm:p-4' });
    const app = runView(() => [
      entry.classes({ input: isWide.get() && 'w-full', root: 'grid' }),
      Avatar.build().label('B').classes({ root: 'ring' }),
    ]);
    const input = byRole('textbox', 'A');
    expect([...input.classList]).to.include.members(['tansy-entry__input', 'p-2', 'sm:p-4']);
    expect(input.closest('.own.grid')).not.to.equal(null);
    expect([...byRole('img', 'B').classList]).to.include('ring');
    isWide.set(true);
    await app.settled();
    expect(input.matches('.p-2.w-full')).to.equal(true);
  });

  it('names the parts when one is misspelt', () => {
    expect(() => Entry.build().classes({ imput: 'a' })).to.throw(/no part "imput".*input/);
  });

  it('is still a prop of an Element that has one of that name', () => {
    class Own extends Element {
      static parts = defineParts('own', { root: css() });
      view = () => html.p().part(Own.parts.root).add(this.props.classes.join());
    }
    expect(runView(() => Own.build().classes(['a', 'b'])).container.textContent).to.equal('a,b');
  });
});
