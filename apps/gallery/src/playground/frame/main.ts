// Runs inside the sandboxed frame. Each frame runs one program.
import { Element, start } from 'tansy-ui/core';
import { applyTheme, builtInThemes, defaultTheme } from 'tansy-ui/themes';
import { type Command, ENTRY, type Look, type Program, type Report } from '../protocol.js';
import { evaluate } from './modules.js';
import { watchLoops } from './watchdog.js';

declare const galleryPort: MessagePort;

const LINE = new RegExp(`${ENTRY}:(\\d+)`);
const report = (what: Report): void => galleryPort.postMessage(what);

function lineOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  return lineOf(error.cause) ?? (Number(LINE.exec(error.stack ?? '')?.[1]) || undefined);
}

function fail(error: unknown, line = lineOf(error)): void {
  const text = error instanceof Error ? error.message : String(error);
  report({ message: text.replace(/^Failed to execute 'append' on 'Element': /, ''), line });
}

function follow({ theme, scheme, rightToLeft }: Look): void {
  applyTheme(builtInThemes.find(({ name }) => name === theme) ?? defaultTheme, { scheme });
  document.dir = rightToLeft ? 'rtl' : 'ltr';
}

async function run(program: Program): Promise<void> {
  const exports = await evaluate(program);
  if (!exports) return;
  const Root = exports['default'];
  if (typeof Root !== 'function' || !(Root.prototype instanceof Element)) {
    throw new Error(
      'There is no Element to show. Write `export default class App extends Element { … }`.',
    );
  }
  const onError = (error: unknown): void => fail(error);
  await start(Root as new () => Element<unknown>, '#app', { onError }).settled();
  report('started');
}

watchLoops((error) => report({ message: error.message, line: lineOf(error), stopped: true }));

galleryPort.addEventListener('message', ({ data }: MessageEvent<Command>) => {
  if ('look' in data) follow(data.look);
  else run(data.program).catch(fail);
});
galleryPort.start();

addEventListener('error', (event) => {
  event.preventDefault();
  // A notice with no error behind it, such as a ResizeObserver's, is no fault of the code.
  if (event.error === null) return;
  const unparsed = event.error instanceof SyntaxError ? event.lineno : undefined;
  fail(event.error, lineOf(event.error) ?? unparsed);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  fail(event.reason);
});

// A form or a link that left the page would take the result with it.
addEventListener('submit', (event) => {
  const method =
    event.submitter?.getAttribute('formmethod') ??
    (event.target as HTMLElement).getAttribute('method');
  if (method !== 'dialog') event.preventDefault();
});
addEventListener('click', (event) => {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (link && !link.getAttribute('href')?.startsWith('#')) event.preventDefault();
});
