import { byLabel, byRole, dropFiles, expect, show, until } from '@tansy/tools/testing';
import { FileInput } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const one = FileInput.build().label('Files').name('files').locale('en');
const many = one.multiple();
const paths = (files) => files.map((file) => file.webkitRelativePath || file.name);

async function drop(input, dropped) {
  const events = input
    .on('change', (files) => ({ files }))
    .on('refuse', (refusals) => ({ refusals }));
  const { messages } = show(() => html.form().add(events));
  await dropFiles(byLabel('Files'), dropped);
  await until(() => messages.length);
  return Object.assign({}, ...messages);
}

describe('FileInput: a dropped folder', () => {
  it('gives its files with their paths, which its form sends', async () => {
    const wanted = ['loose.txt', 'trip/a/x.txt', 'trip/b/x.txt'];
    const { files } = await drop(many, [...wanted, 'trip/.DS_Store', 'trip/none/']);
    expect(paths(files)).to.eql(wanted);
    const sent = await new Response(new FormData(document.forms[0])).formData();
    expect(await Promise.all(sent.getAll('files').map((file) => file.text()))).to.eql(wanted);
  });

  it('gives more than the hundred that a browser lists at a time', async () => {
    const { files } = await drop(
      many,
      Array.from({ length: 130 }, (_, n) => `f/${n}`),
    );
    expect(files).to.have.length(130);
  });

  it('holds them to its limits, and leaves out what it is told to', async () => {
    const input = many.accept('.png').ignore((path) => path === 'f/.git');
    const { files } = await drop(input, ['f/a.png', 'f/b.txt', 'f/.git/c.png']);
    expect(paths(files)).to.eql(['f/a.png']);
    expect(byRole('status').textContent).to.equal('f/b.txt is of the wrong type. Allowed: .png.');
  });

  for (const [folder, input, dropped, text] of [
    ['single', one, ['f/a.png'], 'f is a folder. Choose one file.'],
    ['empty', many, ['f/g/'], 'The folder f has no files.'],
    [
      'large',
      many,
      Array.from({ length: 5001 }, (_, n) => `f/${n}`),
      'The folder f has more than 5,000 items.',
    ],
  ]) {
    it(`is refused as ${folder}`, async () => {
      const { files, refusals } = await drop(input, dropped);
      expect([files, refusals[0].folder, byRole('status').textContent]).to.eql([
        undefined,
        folder,
        text,
      ]);
    });
  }
});
