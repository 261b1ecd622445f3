import { afterTest, byRole, click, expect, hover, press, show, until } from '@tansy/tools/testing';
import { Dialog, toast } from 'tansy-ui/elements';
import { html } from 'tansy-ui/html';

const byId = (id) => document.getElementById(id);
const enter = html
  .button()
  .on('click', () => void byId('full').requestFullscreen())
  .add('Full');
const settled = () =>
  Promise.resolve().then(() =>
    Promise.all(document.getAnimations().map(({ finished }) => finished)),
  );

function offerUndo() {
  const runs = [];
  afterTest(
    toast('Deleted', { duration: Infinity, action: { label: 'Undo', run: () => runs.push(1) } })
      .close,
  );
  return async () => {
    await settled();
    await click(document.querySelector('.tansy-toast__action'));
    expect(runs).to.have.length(1);
  };
}

async function goFull() {
  afterTest(() => document.fullscreenElement && document.exitFullscreen());
  await settled();
  const changed = new Promise((done) =>
    document.addEventListener('fullscreenchange', done, { once: true }),
  );
  await click(byRole('button', 'Full'));
  await changed;
}

describe('A toast while the page is inert', () => {
  beforeEach(() => hover([5, 5]));

  for (const [name, view] of Object.entries({
    'a box': [enter, html.div().id('full').add('Chart')],
    'a video': [enter, html.video().id('full')],
    'a box in a Dialog': Dialog.build()
      .heading('H')
      .open()
      .add(enter, html.div().id('full').add('Chart')),
  })) {
    for (const first of ['toast', 'full screen']) {
      it(`can be clicked over ${name} that is full screen, ${first} first`, async () => {
        show(() => view);
        const early = first === 'toast' && offerUndo();
        await goFull();
        await (early || offerUndo())();
      });
    }
  }

  it('is reached by F6 there, and outlasts the removal of what is full screen', async () => {
    show(() => [enter, html.div().add(html.div().id('full'))]);
    await goFull();
    const undo = offerUndo();
    await press('F6');
    expect(document.activeElement.textContent).to.equal('Undo');
    byId('full').remove();
    await until(() => document.querySelector(':popover-open'));
    await undo();
  });

  for (const end of ['stays', 'close', 'remove']) {
    it(`can be clicked with a modal of the page's own: ${end}`, async () => {
      show(() => html.div().add(html.dialog().id('own').add('Own')));
      const undo = offerUndo();
      await settled();
      byId('own').showModal();
      await until(() => byId('own').querySelector(':popover-open'));
      byId('own')[end]?.();
      await until(() => document.querySelector(':popover-open')?.checkVisibility());
      await undo();
    });
  }
});
