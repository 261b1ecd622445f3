// What `#dev/themes` is in development. off.ts has an empty twin of each export.
import { show, warn } from '@tansy/html/internal';

/** A theme in plain JavaScript has no compiler, and would pass its check with a misspelt `brand`. */
export function checkOptions(options: { name: string }): void {
  const known = [
    'name',
    'extends',
    'brand',
    'density',
    'tokens',
    'custom',
    'shared',
    'parts',
    'unstyled',
    'waivers',
  ];
  // These come along when another theme is spread into the options.
  const harmless = ['token', 'unmatched', 'warnings', 'roles', 'candidates', 'contexts'];
  for (const key of Object.keys(options)) {
    if (known.includes(key) || harmless.includes(key)) continue;
    warn(
      `Theme ${show(options.name)}: ${show(key)} is no option and is ignored. ` +
        `Use one of: ${known.join(', ')}.`,
    );
  }
}
