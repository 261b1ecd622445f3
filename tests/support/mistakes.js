// Programs with one common mistake each, and how the compiler's one error has to end.

import { readPage, snippetsOf } from './markdown.js';

const [counter, , collection] = snippetsOf(readPage('README.md')).map(({ code }) => code);

const wrongCounter = counter.replace("() => 'increment'", "() => 'reset'");

const PRELUDE = `import { component, Element, start } from 'tansy-ui/core';
import * as ui from 'tansy-ui/elements';
import { type Child, css, each, html, memo, px, svg } from 'tansy-ui/html';
type Msg = 'increment' | 'decrement';
type AppMsg = { type: 'counter'; msg: Msg } | { type: 'rename'; name: string };
declare class Counter extends Element<Msg, { start?: number }> { view(): null }
declare const names: string[];
declare const open: boolean;
`;

const app = (msg, members) => `class App extends Element<${msg}> { ${members} }`;
const view = (msg, child) => app(msg, `view() { return ${child}; }`);

/** Each place in a view where `child` may stand. */
function placesOf(msg, child) {
  const views = {
    returned: child,
    added: `html.div().add('Text', ${child})`,
    'nested deep': `html.main().add(html.ul().add(html.li().add(html.p(), ${child})))`,
    'in each': `html.ul().add(each(names, String, () => ${child}))`,
    'in a mapped array': `html.ul().add(names.map(() => ${child}))`,
    'in memo': `memo([], () => ${child})`,
    'after &&': `html.div().add(open && ${child})`,
    'in when': `html.div().when(open, ${child})`,
    'in a container': `ui.Row.build().add(${child})`,
    'in a Flexbox item': `html.div().add(ui.Flexbox.item(${child}))`,
    'in a prop': `ui.HeaderBar.build().heading('A').trailing(${child})`,
    'in a tab': `ui.Tabs.build().label('A').items([{ value: 'a', label: 'A', content: ${child} }])`,
    'in a returned choice': `open ? ${child} : html.p()`,
    'in a returned array': `[html.p(), ${child}]`,
  };
  return {
    ...Object.fromEntries(Object.entries(views).map(([name, code]) => [name, view(msg, code)])),
    'under a return type': app(msg, `view(): Child<${msg}> { return html.p().add(${child}); }`),
  };
}

const refused = (cause) => `Type '"${cause}"' is not assignable to type 'undefined'.`;
const NO_LABEL = refused('Missing the required prop: label');
const NO_INIT = refused('Routed child needs .init(this.orders)');
const RESET = `Type '"reset"' is not assignable to type 'Msg'.`;
const ROUTED = "Counter.build((msg) => ({ type: 'counter', msg }))";
const LENGTH = '"a keyword, or a length with a unit, such as px(8)">\'.';

/**
 * `programs` by name, and the text that each one's error `ends` with. The compiler repeats a view's
 * type at every step of its explanation, so those in `longer` pass the limit: each has its own.
 */
export const MISTAKES = {
  'a message outside the type': {
    ends: RESET,
    programs: {
      ...placesOf('Msg', "html.button().on('click', () => 'reset')"),
      'from a widget': view('Msg', "ui.Button.build().label('A').on('click', () => 'reset')"),
      'from SVG': view('Msg', "svg.animate().on('click', () => 'reset')"),
      'from a field': view('Msg', "html.input().onInput(() => 'reset')"),
    },
    longer: { 'in a returned choice': 650, 'in a returned array': 900 },
  },
  "a wrong message in the README's counter": {
    ends: `Type '"reset"' is not assignable to type 'CounterMsg'.`,
    programs: {
      counter: wrongCounter,
      'with no return type': wrongCounter.replace(': Child<CounterMsg>', ''),
    },
    longer: { 'with no return type': 700 },
  },
  'an object message with an unknown type': {
    ends: `Type '"reset"' is not assignable to type '"counter" | "rename"'.`,
    programs: placesOf('AppMsg', "html.button().on('click', () => ({ type: 'reset' }))"),
    longer: {
      'in a container': 620,
      'in a prop': 640,
      'in a tab': 620,
      'in a returned choice': 730,
      'in a returned array': 1040,
    },
  },
  'an object message with fields and a misspelt type': {
    ends: `is not assignable to type '"counter" | "rename"'. Did you mean '"rename"'?`,
    programs: Object.fromEntries(
      Object.entries(
        placesOf('AppMsg', "html.input().onInput((name) => ({ type: 'renam', name }))"),
      ).filter(([name]) => /^(added|under)/.test(name)),
    ),
    longer: { added: 660 },
  },
  'a message that is sent by hand': {
    ends: `Argument of type '"reset"' is not assignable to parameter of type 'Msg'.`,
    programs: {
      'in update': app('Msg', "view = () => null; update() { this.orders.send('reset'); }"),
    },
  },
  'a control with no label': {
    ends: NO_LABEL,
    programs: {
      ...placesOf('Msg', 'ui.SpinEntry.build().min(0)'),
      'in the README': collection.replace(".label('Amount')", ''),
      'in a component': 'component(() => () => ui.Entry.build());',
      ...Object.fromEntries(
        [
          "Button.build().on('click', () => 'increment')",
          'Checkbox.build()',
          'Combobox.build().options([])',
          'DataTable.build<{ id: number }>().rows([]).columns([])',
          'DatePicker.build()',
          'RadioGroup.build().options([])',
          'Select.build()',
          'Slider.build()',
          'TextArea.build()',
        ].map((widget) => [widget, view('Msg', `html.div().add(ui.${widget})`)]),
      ),
    },
    longer: { 'in a returned choice': 750, 'in a returned array': 1060 },
  },
  'a held control with no label': {
    ends: `parameter of type '"Missing the required prop: label"'.`,
    programs: {
      'in init': app('Msg', 'name = ui.Entry.build().init(this.orders); view = () => this.name;'),
    },
  },
  'a routed child with no init': {
    ends: NO_INIT,
    programs: {
      ...placesOf('AppMsg', ROUTED),
      'in a field': app('AppMsg', `child = ${ROUTED}; view() { return html.p().add(this.child); }`),
      'given to route': app(
        'AppMsg',
        `child = ${ROUTED}; view = () => null; update() { this.orders.route(this.child, 'increment'); }`,
      ),
    },
    longer: {
      returned: 720,
      'in a mapped array': 760,
      'in a returned choice': 920,
      'in a returned array': 1310,
    },
  },
  'a length with no unit': {
    ends: LENGTH,
    programs: Object.fromEntries(
      [
        'padding(8)',
        'padding(px(4), 8)',
        'padding(names.length)',
        'paddingX(8)',
        'margin(0, 8)',
        'gap([0, 8])',
        'width(100)',
        'size(20)',
        'top(-1)',
        'fontSize(14)',
        'border(1)',
        'borderRadius(4)',
        'hover(css().padding(8))',
      ].map((call) => [call, view('Msg', `html.div().add(html.p().style(css().${call}))`)]),
    ),
  },
  'a time with no unit': {
    ends: '"a time with a unit, such as ms(200)">\'.',
    programs: { duration: 'css().transitionDuration(200);', delay: 'css().animationDelay(200);' },
  },
  'a misspelt prop': {
    ends: "Did you mean 'label'?",
    programs: {
      ...placesOf('Msg', "ui.SpinEntry.build().lable('A')"),
      'of a generic widget': view('Msg', "ui.Select.build<number>().lable('A')"),
      'of a table': view('Msg', "ui.DataTable.build<{ id: number }>().lable('A')"),
      'of a tag': view('Msg', "html.option().lable('A')"),
    },
  },
  'a misspelt prop in an Element with no messages': {
    ends: "Did you mean 'label'?",
    programs: placesOf('never', "ui.SpinEntry.build().lable('A')"),
  },
  'a misspelt prop in an object': {
    ends: "Did you mean to write 'start'?",
    programs: {
      'given to start': "start(Counter, '#app', { props: { strat: 1 } });",
      'given to set': "start(Counter, '#app').element.set({ strat: 1 });",
    },
  },
};

/** A whole module around a program that is not one already. */
export const moduleOf = (program) => (program.startsWith('import') ? program : PRELUDE + program);
