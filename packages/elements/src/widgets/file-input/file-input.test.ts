import { allByRole, byLabel, byRole, click, expect, show } from '@tansy/tools/testing';
import { FileInput } from 'tansy-ui/elements';

const file = (name, size = 1, type = 'image/png') =>
  new File([new Uint8Array(size)], name, { type, lastModified: 1 });
const names = () =>
  [...document.querySelectorAll('[data-part=name]')].map((node) => node.textContent);

// A page cannot work the system's picker or drag from its desktop, so these send what those would.
const ways = {
  picked(input, { files }) {
    input.files = files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  },
  dropped: (input, dataTransfer) =>
    input.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true })),
  pasted(input, value) {
    // Firefox's constructor takes no files.
    const event = new ClipboardEvent('paste', { bubbles: true });
    input.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value }));
  },
};

function offer(way, ...files) {
  const transfer = new DataTransfer();
  for (const each of files) transfer.items.add(each);
  ways[way](byLabel('Files'), transfer);
  return Promise.resolve();
}

const input = FileInput.build().label('Files').locale('en').accept('image/*, .PDF').maxSize(2000);

describe('FileInput', () => {
  for (const way of Object.keys(ways)) {
    it(`takes ${way} files within its limits, and gives the reason for each refusal`, async () => {
      const reasons = (refusals) => refusals.map(({ reason }) => reason);
      const { messages } = show(() => input.multiple().maxFiles(2).on('refuse', reasons));
      await offer(way, file('a.png'), file('<b>.exe', 1, ''), file('big.png', 2001));
      expect(byRole('status').textContent).to.equal(
        '<b>.exe is of the wrong type. Allowed: image/*, .PDF.big.png is larger than 2 kB.',
      );
      await offer(way, file('a.png'), file('b.pdf', 1, ''), file('c.png'));
      expect(byRole('status').textContent).to.equal('c.png was not added: the limit is 2.');
      expect([names(), byLabel('Files').files.length, messages]).to.eql([
        ['a.png', 'b.pdf'],
        2,
        [['type', 'size'], ['count']],
      ]);
    });
  }

  it('replaces its one file, but not with one that it refuses, nor when the picker is cancelled', async () => {
    show(() => input);
    await offer('picked', file('a.png'));
    await offer('picked', file('b.png'));
    await offer('picked', file('big.png', 3000));
    await offer('picked');
    expect([names(), byLabel('Files').files[0].name]).to.eql([['b.png'], 'b.png']);
    await click(byRole('button', 'Remove b.png'));
    expect([allByRole('listitem'), document.activeElement]).to.eql([[], byLabel('Files')]);
  });

  it('takes a CSV file whatever type its system gives it', async () => {
    show(() => input.multiple().accept('text/csv'));
    await offer(
      'dropped',
      file('a.csv', 1, ''),
      file('b.CSV', 1, 'application/vnd.ms-excel'),
      file('c.xls', 1, 'application/vnd.ms-excel'),
    );
    expect(names()).to.eql(['a.csv', 'b.CSV']);
  });

  it('stays lit while a drag moves within it, and not after a drop with no files', async () => {
    show(() => input);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(file('a.png'));
    const litAfter = async (type, init) => {
      const event = new DragEvent(type, { bubbles: true, ...init });
      await Promise.resolve(byLabel('Files').parentElement.dispatchEvent(event));
      return !!document.querySelector('[data-dragging]');
    };
    expect([
      await litAfter('dragover', { dataTransfer }),
      await litAfter('dragleave', { dataTransfer, relatedTarget: byLabel('Files') }),
      await litAfter('drop', { dataTransfer: new DataTransfer() }),
    ]).to.eql([true, true, false]);
  });

  for (const state of ['disabled', 'readonly']) {
    it(`takes no drop while it is ${state}`, async () => {
      show(() => input[state]());
      await offer('dropped', file('a.png'));
      expect(names()).to.eql([]);
    });
  }
});
