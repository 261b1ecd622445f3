import { expect } from '@tansy/tools/testing';
import { atom, batch, effect, undoHistory } from 'tansy-ui/core';

describe('undoHistory', () => {
  it('steps back and forth over its own atoms, a batch at a time', () => {
    const [a, b, other] = [atom(0), atom(0), atom(0)];
    const history = undoHistory([a, b]);
    const state = () => [a, b, other, history.canUndo, history.canRedo].map((each) => each.get());
    a.set(1);
    batch(() => [a.set(2), b.set(2)]);
    other.set(9);
    history.undo();
    expect(state()).to.eql([1, 0, 9, true, true]);
    history.undo();
    history.undo();
    expect(state()).to.eql([0, 0, 9, false, true]);
    history.redo();
    history.redo();
    expect(state()).to.eql([2, 2, 9, true, false]);
  });

  it('drops the future on a new change, and takes no step for a change that was reverted', () => {
    const a = atom(0);
    const history = undoHistory([a]);
    a.set(1);
    history.undo();
    batch(() => [a.set(5), a.set(0)]);
    expect([history.canUndo.get(), history.canRedo.get()]).to.eql([false, true]);
    a.set(2);
    history.redo();
    expect(a.get()).to.equal(2);
  });

  it('can undo a change from the same batch', () => {
    const a = atom(0);
    const history = undoHistory([a]);
    a.set(1);
    batch(() => [a.set(2), history.undo()]);
    expect([a.get(), history.canRedo.get()]).to.eql([1, true]);
  });

  it('takes what effects make of a change into its step', () => {
    const [size, double, quadruple] = [atom(0), atom(0), atom(0)];
    const history = undoHistory([size, double, quadruple]);
    const state = () => [size, double, quadruple, history.canUndo].map((each) => each.get());
    effect(() => size.set(Math.min(size.get(), 10)));
    effect(() => double.set(size.get() * 2));
    effect(() => quadruple.set(double.get() * 2));
    size.set(1);
    size.set(99);
    history.undo();
    expect(state()).to.eql([1, 2, 4, true]);
    history.undo();
    expect(state()).to.eql([0, 0, 0, false]);
    history.redo();
    history.redo();
    expect(state()).to.eql([10, 20, 40, true]);
  });

  it('keeps only the newest steps', () => {
    const a = atom(0);
    const history = undoHistory([a], { limit: 3 });
    for (let n = 1; n <= 10; n++) a.set(n);
    while (history.canUndo.get()) history.undo();
    expect(a.get()).to.equal(7);
    expect(() => undoHistory([a], { limit: 0 })).to.throw('the limit is 0');
  });

  it('forgets on clear, and stops on cancel', () => {
    const a = atom(0);
    const history = undoHistory([a]);
    batch(() => [a.set(1), history.clear()]);
    expect(history.canUndo.get()).to.equal(false);
    history.cancel();
    a.set(2);
    history.undo();
    expect(a.get()).to.equal(2);
  });
});
