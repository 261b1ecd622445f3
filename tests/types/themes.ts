// Nothing runs here: the compiler is the test. Each @ts-expect-error fails if its line compiles.
import { token } from 'tansy-ui/elements';
import { css } from 'tansy-ui/html';
import { applyTheme, auditTheme, builtInThemes, defaultTheme, defineTheme, softTheme, type Theme, type TokenValue } from 'tansy-ui/themes';

const theme = defineTheme({
  name: 'ocean',
  extends: defaultTheme,
  tokens: { color: { accent: ['#036', '#9cf'], text: 'black' }, space: { 1: '2px' } },
  parts: { button: { root: css().color(token.color.accentText) } },
});
applyTheme(theme, { scheme: 'dark', root: document.body });

// @ts-expect-error -- no such token
defineTheme({ name: 'a', tokens: { color: { acent: 'red' } } });
// @ts-expect-error -- only colours come in pairs
defineTheme({ name: 'a', tokens: { space: { 1: ['1px', '2px'] } } });
// @ts-expect-error -- no such widget
defineTheme({ name: 'a', parts: { buton: { root: css() } } });
// @ts-expect-error -- no such part
defineTheme({ name: 'a', parts: { button: { rot: css() } } });
// @ts-expect-error -- no such scheme
applyTheme(theme, { scheme: 'night' });
// @ts-expect-error -- no such group
defineTheme({ name: 'a', tokens: { colour: { accent: 'red' } } });

defineTheme({ name: 'a', extends: softTheme, brand: ['navy', 'gold'], density: 'compact' });
// @ts-expect-error -- a colour is text
defineTheme({ name: 'a', brand: 0x00bb77 });
// @ts-expect-error -- no such density
defineTheme({ name: 'a', density: 'tight' });

const charts = defineTheme({ name: 'charts', custom: { chart: { line: ['#036', '#9cf'] } } });
const child = defineTheme({ name: 'child', extends: charts, brand: '#0b7', custom: { gap: '1px' } });
css().stroke(child.token.chart.line).gap(child.token.gap);
// @ts-expect-error -- no such custom token
css().stroke(child.token.chart.lien);
// @ts-expect-error -- a base does not have the tokens of a theme that extends it
css().gap(charts.token.gap);
// @ts-expect-error -- a custom token is CSS text
defineTheme({ name: 'a', custom: { gap: 1 } });

for (const check of auditTheme(child, { level: 'AAA', all: true })) {
  if (check.status === 'fail') css().color(token.color[check.fix.token]).opacity(check.ratio);
  // @ts-expect-error -- only a failing pair has a fix
  css().color(check.fix.color);
}
// @ts-expect-error -- no such level
auditTheme(theme, { level: 'A' });

builtInThemes.forEach((each) => applyTheme(each));
// @ts-expect-error -- the list is read-only
builtInThemes[0] = theme;

// A theme that is written out needs none of the optional tokens, and no `shared` or `waivers`.
type Each<Names extends PropertyKey, Value = string> = Record<Names, Value>;
type Toned<Tone extends string> = `${Tone}${'' | 'Hover' | 'Soft' | 'SoftHover' | 'Text'}` | `on${Capitalize<Tone>}`;
type Grey = 'canvas' | 'surface' | 'raised' | 'sunken' | 'text' | 'textMuted' | 'border' | 'borderStrong';
type Color = Grey | 'focus' | 'backdrop' | Toned<'accent' | 'neutral' | 'success' | 'warning' | 'danger'>;
type Step = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
declare const tokens: {
  color: Each<Color, TokenValue>;
  space: Each<Step>;
  font: Each<'body' | 'mono'>;
  fontSize: Each<Step>;
  fontWeight: Each<'regular' | 'medium' | 'bold'>;
  lineHeight: Each<'tight' | 'normal'>;
  radius: Each<'small' | 'medium' | 'large' | 'full'>;
  borderWidth: Each<'thin' | 'focus'>;
  shadow: Each<'small' | 'large'>;
  motion: Each<'fast' | 'normal' | 'easing'>;
  controlHeight: Each<'small' | 'medium' | 'large'>;
  opacity: Each<'disabled'>;
};
const written: Theme = { name: 'written', tokens, custom: {}, token: {}, parts: {}, unstyled: false };
defineTheme({ name: 'a', extends: written, tokens: { color: { chart1: 'red' }, letterSpacing: { body: '1px' } } });
written.tokens satisfies typeof tokens;
// @ts-expect-error -- no such token
defineTheme({ name: 'a', tokens: { color: { chart9: 'red' } } });

for (const check of auditTheme(written, { all: true })) {
  written.tokens.color[check.foreground.token] satisfies TokenValue;
  check.status satisfies 'pass' | 'fail' | 'unknown';
  if ('waiver' in check) check.waiver satisfies string;
}
defineTheme({ name: 'a', waivers: [{ foreground: 'onInfo', background: 'info', reason: 'The logo' }] });
// @ts-expect-error -- a waiver needs a reason
defineTheme({ name: 'a', waivers: [{ foreground: 'onAccent', background: 'accent' }] });
