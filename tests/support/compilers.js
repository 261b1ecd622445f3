import { join } from 'node:path';
import { attempt, bin, root, writeFiles } from './commands.js';
import { packTansy } from './pack.js';
import { lendTools, projectWith } from './project.js';

const older = (name) => [process.execPath, join(root, 'tools/node_modules', name, 'bin/tsc')];

/** The command of each supported compiler. 5.9 is given two flags that later ones have by default. */
export const COMPILERS = {
  5.9: [...older('typescript-5.9'), '--strict', '--noUncheckedSideEffectImports'],
  6: older('typescript-6'),
  7: [bin('tsc')],
};

/** TypeScript 5.9 as the template leaves it, which is not strict. */
export const LOOSE_COMPILER = older('typescript-5.9');

// Those of create-vite 9.4's vanilla-ts template, but for `skipLibCheck`, which it has on.
const compilerOptions = {
  target: 'es2023',
  module: 'esnext',
  lib: ['ES2023', 'DOM'],
  types: ['vite/client'],
  allowArbitraryExtensions: true,
  skipLibCheck: false,
  moduleResolution: 'bundler',
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  moduleDetection: 'force',
  noEmit: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  erasableSyntaxOnly: true,
  noFallthroughCasesInSwitch: true,
};

/** A project with the settings of Vite's template, the packed Tansy, Vite and these other `tools`. */
export async function templateProject(...tools) {
  const project = await projectWith(await packTansy());
  writeFiles(project, { 'tsconfig.json': { compilerOptions, include: ['src'] } });
  lendTools(project, 'vite', ...tools);
  return project;
}

/** Compiles a project, and gives the whole text of each error. */
export async function errorsIn(project, [command, ...args], ...flags) {
  const { ok, output } = await attempt(project, command, ...args, '--pretty', 'false', ...flags);
  if (ok) return [];
  // The lent tools are outside the project, and their own declarations are not Tansy's concern.
  return output
    .trim()
    .split(/\r?\n(?=\S)/)
    .filter((error) => !error.startsWith('../'));
}
