import { afterTest, captureWarnings, expect, stage, until } from '@tansy/tools/testing';
import { persistedAtom } from 'tansy-ui/core';

const wrap = (value, version = 1) => JSON.stringify({ tansy: 1, version, value });

function open(options, initial = ['initial']) {
  const stored = persistedAtom('notes', initial, options);
  afterTest(stored.cancel);
  return stored;
}

/** The storage of another window, whose writes reach this one as events. */
const otherTab = () =>
  stage().appendChild(document.createElement('iframe')).contentWindow.localStorage;

describe('persistedAtom', () => {
  let warnings;
  beforeEach(() => {
    localStorage.clear();
    warnings = captureWarnings();
  });

  it('stores nothing until it changes, then a versioned value that comes back', () => {
    const notes = open();
    expect(localStorage.length).to.equal(0);
    notes.update((old) => [...old, '"</script>']);
    expect(localStorage.notes).to.equal(
      '{"tansy":1,"version":1,"value":["initial","\\"</script>"]}',
    );
    expect(open().get()).to.eql(['initial', '"</script>']);
  });

  it('migrates an older version, and plain JSON as version 0', () => {
    const options = { version: 3, migrate: (value, from) => [value, from] };
    localStorage.notes = '"plain"';
    expect(open(options).get()).to.eql(['plain', 0]);
    localStorage.notes = wrap('old', 2);
    const notes = open(options);
    expect(notes.get()).to.eql(['old', 2]);
    notes.set(['new']);
    expect(localStorage.notes).to.equal(wrap(['new'], 3));
  });

  it('follows other tabs, and another atom of this page', async () => {
    const [notes, twin] = [open(), open()];
    twin.set(['twin']);
    expect(notes.get()).to.eql(['twin']);
    const tab = otherTab();
    tab.notes = wrap(['tab']);
    await until(() => notes.get()[0] === 'tab');
    tab.clear();
    await until(() => notes.get()[0] === 'initial');
    expect(localStorage.length).to.equal(0);
  });

  const unreadable = [
    ['corrupt text', '{"tansy":1,"vers', {}, 'JSON'],
    ['empty text', '', {}, 'JSON'],
    ['a newer version', wrap([], 2), {}, 'newer than 1'],
    ['a newer format', '{"tansy":2,"version":1}', {}, 'unknown format'],
    ['an older version with no migration', wrap([]), { version: 2 }, 'no migrate()'],
    ['what a migration throws on', wrap(null), { version: 2, migrate: (v) => v.list }, 'null'],
    ['the wrong shape', wrap(7), { check: Array.isArray }, 'check() refused'],
  ];
  for (const [name, text, options, cause] of unreadable) {
    it(`never overwrites ${name}, and still keeps new work`, () => {
      localStorage.notes = text;
      const notes = open(options);
      expect(notes.get()).to.eql(['initial']);
      expect(notes.problem.get().message)
        .to.contain('"notes" could not be read')
        .and.contain(cause);
      notes.set(['new']);
      expect(localStorage.notes).to.equal(text);
      expect(open(options).get()).to.eql(['new']);
    });
  }

  it('moves the spare value home once the unreadable one is gone', () => {
    localStorage.notes = '{';
    const first = open();
    first.set(['new']);
    first.cancel();
    localStorage.removeItem('notes');
    const notes = open();
    notes.update((old) => [...old, 'more']);
    expect({ ...localStorage }).to.eql({ notes: wrap(['new', 'more']) });
    expect(notes.problem.get()).to.equal(undefined);
  });

  it('keeps its value when another tab stores a newer version, even before it hears', () => {
    const notes = open();
    notes.set(['mine']);
    otherTab().notes = wrap(['theirs'], 2);
    notes.set(['still mine']);
    expect([notes.get(), localStorage.notes]).to.eql([['still mine'], wrap(['theirs'], 2)]);
  });

  it('works on with a full store, and saves again when there is room', () => {
    const notes = open();
    notes.set(['small']);
    const huge = ['x'.repeat(6_000_000)];
    notes.set(huge);
    expect(notes.get()).to.equal(huge);
    expect(notes.problem.get().cause.name).to.equal('QuotaExceededError');
    expect(localStorage.notes).to.equal(wrap(['small']));
    notes.set(['fits']);
    expect([localStorage.notes, notes.problem.get()]).to.eql([wrap(['fits']), undefined]);
  });

  it('works in memory with a blocked store', () => {
    const real = Object.getOwnPropertyDescriptor(window, 'localStorage');
    afterTest(() => Object.defineProperty(window, 'localStorage', real));
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    Object.defineProperty(window, 'localStorage', { get, configurable: true });
    const notes = open();
    notes.set(['new']);
    expect(notes.get()).to.eql(['new']);
    expect(warnings.join()).to.contain('Access is denied');
  });

  for (const [kind, value] of Object.entries({ Set: new Set([1]), Map: new Map(), NaN: NaN })) {
    it(`keeps the stored value, and says why, when given a ${kind}`, () => {
      const notes = open();
      notes.set(['good', null]);
      notes.set([{ value }]);
      expect(notes.problem.get().message).to.contain(`could not be saved: JSON has no ${kind}`);
      expect([notes.get(), localStorage.notes]).to.eql([[{ value }], wrap(['good', null])]);
    });
  }
});
