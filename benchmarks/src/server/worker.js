// Renders one kit's page again and again, in a process of its own, when the suite asks.
import { shopOf } from './shop.js';

/** Answers each message with the page, and how many were made in a second. */
export function work(render) {
  process.on('message', async ({ count, likes, ms }) => {
    const props = shopOf(count, likes);
    const started = performance.now();
    let made = 0;
    let bytes;
    // As bytes, since text that is still in pieces has not been paid for.
    for (; performance.now() - started < ms; made++) bytes = Buffer.from(await render(props));
    process.send({ rate: (made * 1000) / (performance.now() - started), page: String(bytes) });
  });
}
