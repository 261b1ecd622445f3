import { transform } from 'sucrase';
import { exampleFiles, loadSource } from '../examples.js';
import logo from '../logo.svg?raw';
import { guardLoops } from './guard-loops.js';
import { ENTRY, type Problem, type Program } from './protocol.js';

const LOGO = /new URL\(['"][./]*logo\.svg['"], import\.meta\.url\)/g;
const SIBLING = /require\(['"](\.\/([\w-]+)\.js)['"]\)/g;

/** Takes out the types, and keeps every statement on its line. */
function strip(source: string): string {
  // The frame has no network, so the one picture that examples use goes with the code.
  const picture = `new URL("data:image/svg+xml;base64,${btoa(logo)}")`;
  return transform(source.replace(LOGO, picture), {
    transforms: ['typescript', 'imports'],
    disableESTransforms: true,
  }).code;
}

/** Makes a program of `source`, with the examples beside `file` that it imports. */
export async function compile(
  file: string,
  source: string,
): Promise<{ program: Program } | { problem: Problem }> {
  const program = new Map<string, string>();
  try {
    program.set(ENTRY, guardLoops(strip(source)));
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    return { problem: { message: message.replace(/ \(\d+:\d+\)$/, ''), line: loc?.line } };
  }
  for (const code of program.values()) {
    for (const [, name, stem] of code.matchAll(SIBLING)) {
      const sibling = file.replace(/[^/]*$/, `${stem}.ts`);
      if (program.has(name!) || !exampleFiles.includes(sibling)) continue;
      program.set(name!, strip(await loadSource(sibling)));
    }
  }
  return { program: Object.fromEntries(program) };
}
