// What editors and other tools read about the custom elements. The build makes it from api/api.json.

const attributesOf = ({ props }) => props.filter((prop) => prop.attribute);
const moduleOf = ({ tag }) => `dist/elements/define/${tag.replace('tansy-', '')}.js`;

function eventsOf({ events, control }) {
  const change = control && events.find(({ name }) => name === 'change');
  const input = {
    ...change,
    name: 'input',
    doc: 'The value is changing: each key, or step of a drag.',
  };
  return [...events, ...(change ? [input] : [])].map(({ name, type, doc }) => ({
    name,
    // The native click comes through as it is.
    type: { text: name === 'click' ? type : `CustomEvent<${type}>` },
    description: doc,
  }));
}

const FORM = { name: 'form', description: 'The id of its form, if it stands outside that.' };
const formOf = ({ control, props }) =>
  control && !props.some(({ name }) => name === 'form') ? [FORM] : [];

const field = (name, text, description) => ({
  kind: 'field',
  name,
  type: { text },
  description,
  readonly: true,
});
const method = (name, description, parameters) => ({
  kind: 'method',
  name,
  description,
  parameters,
});

/** What a control's host has in common with a native control. */
const CONTROL_MEMBERS = [
  field('form', 'HTMLFormElement | null', 'Its form.'),
  field('validity', 'ValidityState', 'Which of its rules its value breaks.'),
  field('validationMessage', 'string', 'Why its form would refuse it, or empty text.'),
  field('willValidate', 'boolean', 'Whether its form checks it.'),
  method('checkValidity', 'Says whether it is valid, and fires `invalid` if not.'),
  method('reportValidity', 'The same, and shows why not.'),
  method('setCustomValidity', 'Has its form refuse it, until it is given empty text.', [
    { name: 'message', type: { text: 'string' } },
  ]),
];

const described = ({ name, doc }) => ({ name, description: doc });
const typed = (prop) => ({
  ...described(prop),
  type: { text: prop.type },
  default: JSON.stringify(prop.default),
});

const declarationOf = (widget) => ({
  kind: 'class',
  customElement: true,
  name: `${widget.name}Element`,
  tagName: widget.tag,
  description: widget.doc,
  superclass: { name: 'HTMLElement', package: 'global:' },
  members: attributesOf(widget)
    .map((prop) => ({
      kind: 'field',
      ...typed(prop),
      attribute: prop.attribute,
    }))
    .concat(widget.control ? CONTROL_MEMBERS : []),
  attributes: attributesOf(widget)
    .map((prop) => ({
      ...typed(prop),
      name: prop.attribute,
      fieldName: prop.name,
    }))
    .concat(formOf(widget)),
  events: eventsOf(widget),
  slots: widget.slots.map(described),
  // `::part()` finds nothing in the light DOM.
  cssParts: widget.shadow ? widget.parts.map(described) : [],
});

/** The Custom Elements Manifest. */
export const manifestOf = ({ widgets }) => ({
  schemaVersion: '2.1.0',
  modules: widgets.map((widget) => ({
    kind: 'javascript-module',
    path: moduleOf(widget),
    declarations: [declarationOf(widget)],
    exports: [
      {
        kind: 'custom-element-definition',
        name: widget.tag,
        declaration: { name: `${widget.name}Element`, module: moduleOf(widget) },
      },
    ],
  })),
});

/** VS Code's custom data for HTML. */
export const htmlDataOf = ({ widgets }) => ({
  version: 1.1,
  tags: widgets.map((widget) => ({
    name: widget.tag,
    description: { kind: 'markdown', value: widget.doc },
    attributes: attributesOf(widget)
      .map(({ attribute, doc, kind }) => ({
        name: attribute,
        description: { kind: 'markdown', value: doc },
        // VS Code's name for an attribute that takes no value.
        valueSet: kind === 'boolean' ? 'v' : undefined,
        values: Array.isArray(kind) ? kind.map((name) => ({ name: String(name) })) : undefined,
      }))
      .concat(formOf(widget)),
  })),
});
