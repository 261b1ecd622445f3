import { atom, computed } from 'tansy-ui/core';
import { type Child, each, html } from 'tansy-ui/html';
import { accepts, same } from './assert.js';

const files = atom([{ id: 1, name: 'a.txt' }]);
const open = (file: { id: number }) => html.li().on('click', () => ({ type: 'open', id: file.id }));
type Open = { type: 'open'; id: number };

accepts<Child<Open>>(each(files, (file) => file.id, open));
accepts<Child<Open>>(each(computed(files.get), (file) => file.id, open));
each(files.get(), (file) => file.id, open, {
  watch(file, index) {
    same<string>()(file.name);
    same<number>()(index);
  },
});

// A Map has `get` too, and is a list of its entries.
each(new Map([[1, 'a']]), ([id]) => id, ([, name]) => name.toUpperCase(), { watch() {} });

// @ts-expect-error its rows send another message
accepts<Child<'close'>>(each(files, (file) => file.id, open));
// @ts-expect-error an atom of no list
each(atom(3), String, String);
