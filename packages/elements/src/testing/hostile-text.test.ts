import { harness } from './harness.fixture.js';
import { checkHostileText } from './hostile-text.js';
import { SUBJECTS, widgets } from './samples.fixture.js';

/** The places that only a prop's type tells of: its kind is `object`. */
const typedPlaces = (name) =>
  (widgets.find((each) => each.name === name)?.props ?? []).flatMap(
    ({ name: prop, accepts = [] }) => {
      if (accepts.includes('string')) return [[prop]];
      if (accepts.some((type) => /^readonly (string|Value|RowKey)\[]$/.test(type)))
        return [[prop, '[]']];
      return accepts.includes('Value') ? [[prop]] : [];
    },
  );

for (const subject of SUBJECTS) checkHostileText(harness, subject, typedPlaces(subject.name));
