import { Element } from 'tansy-ui/core';
import { Markdown } from 'tansy-ui/elements';

const source = `## Sowing tansy

Sow it **on the surface**, as it needs ~~warmth~~ light.[^light] Raw <b>HTML</b> stays text.

- [x] Rake the bed
- [ ] Water it in

| Month | Work | Days |
| --- | --- | --: |
| March | Sow | 14 |
| May | Thin out<br>Weed | 2 |

> It spreads, so give it a corner of its own.

[^light]: So do not cover the seed. See https://example.org/sowing.`;

export default class Document extends Element {
  view() {
    return Markdown.build().source(source).level(2);
  }
}
