import { Element } from 'tansy-ui/core';
import { Combobox } from 'tansy-ui/elements';

const stations = [
  'Basel',
  'Bern',
  'Genève',
  'Lausanne',
  'Lugano',
  'Luzern',
  'Zürich',
];

// Stands in for a server.
async function findStations(query: string) {
  await new Promise((resolve) => setTimeout(resolve, 500));
  if (query.includes('!')) throw new Error('The server is down.');
  const found = stations.filter((name) =>
    name.toLowerCase().startsWith(query.toLowerCase()),
  );
  return found.map((name) => ({ value: name, label: name }));
}

export default class Station extends Element {
  view() {
    return Combobox.build()
      .label('Station')
      .hint('Type ! to see it fail.')
      .load(findStations);
  }
}
