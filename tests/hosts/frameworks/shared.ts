import 'tansy-ui/elements/define/button';
import 'tansy-ui/elements/define/checkbox';
import 'tansy-ui/elements/define/dialog';
import 'tansy-ui/elements/define/select';
import 'tansy-ui/elements/define/spin-entry';
import { css } from 'tansy-ui/html';
import { applyTheme, defineTheme } from 'tansy-ui/themes';

applyTheme(
  defineTheme({
    name: 'inn',
    tokens: { radius: { medium: '13px' } },
    parts: { dialog: { heading: css().fontStyle('italic') } },
  }),
);

/** The options of the Select. */
export const rooms = [
  { value: 'single', label: 'Single' },
  { value: 'suite', label: 'Suite' },
];

/** What a form sends, as a query string. */
export const sentBy = (form: EventTarget | null): string =>
  [...new FormData(form as HTMLFormElement)]
    .map(([name, value]) => `${name}=${value as string}`)
    .join('&');
