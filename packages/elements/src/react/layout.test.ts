import { byRole, click, expect, press, stage, until } from '@tansy/tools/testing';
import { useState } from 'react';
import * as widgets from 'tansy-ui/elements';
import { html, render } from 'tansy-ui/html';
import * as components from 'tansy-ui/react';
import { h, mount } from './react.fixture.js';

const PICTURE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>`;

/** Two makers of the same tree, from a widget's or a tag's name, its props and its children. */
const asReact = (name, props, ...children) =>
  h(Reflect.get(components, name) ?? name, props, ...children);
function asBuilder(name, props, ...children) {
  const made = Object.entries(props ?? {}).reduce(
    (builder, [prop, value]) => builder[prop](value),
    Reflect.get(widgets, name)?.build() ?? html[name](),
  );
  return children.length ? made.add(...children) : made;
}

const picture = (m) => m('img', { src: PICTURE, alt: '', width: 90, height: 40 });
const prose = (m) => [m('p', null, 'One'), m('p', null, 'Two')];
const TREES = {
  "a card's margins and picture": (m) =>
    m('Card', { heading: 'Ash', media: picture(m), footer: m('b', null, 'End') }, ...prose(m)),
  'a widget at the edge of a card': (m) => m('Card', null, m('Divider'), ...prose(m), m('Divider')),
  "a dialog's margins": (m) => m('Dialog', { heading: 'Ash', open: true }, ...prose(m)),
  "a drawer's margins": (m) => m('Drawer', { heading: 'Ash', open: true }, ...prose(m)),
  "a popover's margins": (m) =>
    m('Popover', { label: 'Ash', open: true, trigger: m('button', null, 'Open') }, ...prose(m)),
  'a popover on a widget that is no control': (m) =>
    m('Popover', { label: 'Ash', open: true, trigger: m('Badge', { text: 'New' }) }, 'Text'),
  icons: (m) =>
    m(
      'Row',
      null,
      m('Button', { label: 'Save', icon: picture(m), trailing: m('Badge', { text: '2' }) }),
      m('Icon', { label: 'Leaf', icon: picture(m), size: 'large' }),
      m('Tag', { label: 'Oak', icon: m('Icon', { icon: picture(m) }) }),
      m('Callout', { icon: picture(m) }, ...prose(m)),
    ),
  'a full box in a row': (m) =>
    m('Row', null, m('p', null, 'A long line beside it'), m('Column', { full: true }, ...prose(m))),
  "a grid's hidden area": (m) =>
    m(
      'Grid',
      { areas: ['main side', 'main'], gap: 2 },
      m('GridItem', { area: 'main' }, 'Main'),
      m('GridItem', { area: 'side' }, 'Side'),
    ),
  "a toolbar's separator": (m) =>
    m(
      'Toolbar',
      { label: 'Edit' },
      m('Button', { label: 'Cut' }),
      m('Divider', { orientation: 'vertical' }),
      m('Button', { label: 'Paste' }),
    ),
  "a table's cells": (m) =>
    m('DataTable', {
      label: 'Trees',
      rows: [{ id: 1 }],
      columns: [
        { key: 'a', label: 'A', cell: () => m('Badge', { text: 'New' }) },
        { key: 'b', label: 'B', width: 60, cell: () => m('b', null, 'A text that is too long') },
        { key: 'c', label: 'C', cell: () => m('ProgressBar', { label: 'Done', value: 0.5 }) },
      ],
    }),
  'fields and bars': (m) =>
    m(
      'Fieldset',
      { label: 'Person' },
      m('Field', { label: 'Colour', hint: m('i', null, 'Any') }, m('input')),
      m('Entry', { label: 'Name', leading: m('b', null, '@') }),
      m('HeaderBar', { heading: 'Ash', trailing: m('Button', { label: 'Go' }) }),
      m('Splitter', { label: 'Panes', leading: m('p', null, 'A'), trailing: m('p', null, 'B') }),
    ),
};

async function boxesIn(container) {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) animation.cancel();
  return [...container.querySelectorAll(':not(tansy-host, tansy-content)')].map((node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return [node.dataset.part ?? node.localName, ...[x, y, width, height].map(Math.round)].join();
  });
}

describe('the layout in React', () => {
  for (const [title, tree] of Object.entries(TREES)) {
    it(`is the builders', for ${title}`, async () => {
      const box = stage().appendChild(document.createElement('div'));
      render(tree(asBuilder), box);
      const built = await boxesIn(box);
      render(null, box);
      box.remove();
      expect(await boxesIn(mount(() => tree(asReact)).container)).to.eql(built);
    });
  }

  it('lets a full box have the viewport, unless another widget takes room', async () => {
    const App = ({ more }) => [
      h(components.Column, { key: more, full: true, id: 'page' }, 'Page'),
      more && h(components.Card, { key: 'card' }, 'More'),
    ];
    const { update } = mount(App, { more: false });
    const height = () => document.getElementById('page').offsetHeight;
    await until(() => height() > innerHeight - 100);
    update({ more: true });
    await boxesIn(document.body);
    expect(height()).to.be.below(100);
  });
});

describe('widgets that look around them in React', () => {
  it('pass the focus from a removed Tag to the next', async () => {
    mount(() => {
      const [names, setNames] = useState(['Ash', 'Birch', 'Cedar']);
      const onRemove = (gone) => setNames(names.filter((name) => name !== gone));
      const tag = (label) => h(components.Tag, { key: label, label, removable: true, onRemove });
      return h(components.Row, null, names.map(tag));
    });
    await click(byRole('button', 'Remove Birch'));
    await until(() => document.activeElement === byRole('button', 'Remove Cedar'));
    await press('Enter');
    await until(() => document.activeElement === byRole('button', 'Remove Ash'));
  });

  it("join a Field's label and hint to React's input", async () => {
    mount(components.Field, { label: 'Colour', hint: 'Any', children: h('input') });
    await until(() => document.querySelector('input[aria-describedby]'));
    const input = byRole('textbox', 'Colour');
    expect(document.getElementById(input.getAttribute('aria-describedby')).textContent).to.equal(
      'Any',
    );
  });
});
