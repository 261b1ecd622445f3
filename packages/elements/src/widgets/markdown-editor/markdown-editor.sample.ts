import { css } from 'tansy-ui/html';
import { click, text, textControl, type } from '../../testing/sample-parts.fixture.js';

export const samples = {
  MarkdownEditor: {
    ...text,
    use: [type('**Text**'), click('[aria-label=Bold]')],
    control: {
      ...textControl,
      props: { height: '4rem', styles: { root: css().inlineSize('600px') } },
    },
  },
};
