import { existsSync } from 'node:fs';
import { api, pathOf, widgetPages } from '../../apps/gallery/site/sources.js';

/** The folder of the widgets' folders. */
export const WIDGETS = 'packages/elements/src/widgets';

const EXAMPLE = 'npm run new:widget color-picker';
const LONGEST = 40;
// The gallery's own pages and examples, the index of `define`, and what the new files import.
const RESERVED = `playground studio counters index widgets host-element
  element child widget prop-declarations define-options gallery-page`.split(/\s+/);

function ownerOf({ folder, name, Name }) {
  if (existsSync(pathOf(`${WIDGETS}/${folder}`))) return `${WIDGETS}/${folder} exists`;
  const { exports } = api().entries.find((entry) => entry.name === 'tansy-ui/elements');
  const same = exports.find((each) => [Name, `${Name}Props`, `${Name}Events`].includes(each.name));
  if (same) return `tansy-ui/elements exports ${same.name}`;
  const parts = exports.find((each) => each.name === 'WidgetParts').members;
  if (parts.some((each) => each.name === name)) return `WidgetParts has ${name}`;
  const isDemo = existsSync(pathOf(`apps/gallery/src/demos/${folder}.ts`));
  if (isDemo || widgetPages().some(({ path }) => path === folder))
    return `the gallery has #/${folder}`;
  return RESERVED.includes(folder) ? "the kit's own code uses it" : undefined;
}

/** The spellings of a new widget's name, from a command's arguments. Throws if it is bad or taken. */
export function namesFrom(args) {
  if (args.length !== 1) throw new Error(`Give the widget one name, as in: ${EXAMPLE}`);
  const [given] = args;
  if (given.length > LONGEST)
    throw new Error(`The name has ${given.length} characters. Use ${LONGEST} at most.`);
  if (!/^[a-z][a-z\d]*(-[a-z][a-z\d]*)*$|^([A-Z][a-z\d]+)+$/.test(given)) {
    throw new Error(
      `${JSON.stringify(given)} cannot name a folder, a class and a tag. Write it like color-picker or ColorPicker.`,
    );
  }
  const folder = given.replace(/\B[A-Z]/g, '-$&').toLowerCase();
  const name = folder.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const names = { folder, name, Name: name[0].toUpperCase() + name.slice(1) };
  const owner = ownerOf(names);
  if (owner) throw new Error(`"${given}" is taken: ${owner}. Choose another name.`);
  return names;
}
