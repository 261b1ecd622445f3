import { collectGarbage, expect } from '@tansy/tools/testing';
import { watchLanguage } from './nearest.js';

it('does not keep the first widget that followed the language', async () => {
  let kept;
  watchLanguage(document.body, (kept = new WeakRef(() => {})).deref())();
  await collectGarbage();
  expect(kept.deref()).to.equal(undefined);
});
