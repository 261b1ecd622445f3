import { byRole } from '@tansy/tools/testing';
import { atom, component } from 'tansy-ui/core';
import {
  Button,
  Combobox,
  confirmDialog,
  DatePicker,
  Dialog,
  Drawer,
  Entry,
  promptDialog,
  Select,
} from 'tansy-ui/elements';
import { overlayContract } from '../../testing/overlay-contract.fixture.js';

const opener = Button.build().label('Open');

for (const [name, Modal] of Object.entries({ Dialog, Drawer })) {
  const Example = component(() => {
    const open = atom(false);
    const modal = Modal.build()
      .heading('Heading')
      .subheading('More')
      .footer(Button.build().label('Save'))
      .on('close', () => open.set(false));
    return () => [
      opener.on('click', () => open.set(true)),
      modal.open(open.get()).add(Entry.build().label('Name')),
    ];
  });
  overlayContract(name, { role: 'dialog', view: () => Example.build() });
}

for (const [ask, role] of [
  [confirmDialog, 'alertdialog'],
  [promptDialog, 'dialog'],
]) {
  let controller;
  const run = () => {
    controller = new AbortController();
    ask({ heading: 'Heading', message: 'Message', signal: controller.signal }).catch(() => {});
  };
  overlayContract(ask.name, {
    role,
    view: () => opener.on('click', run),
    remove: () => controller?.abort(),
  });
}

const options = ['One', 'Two', 'Three'].map((label) => ({ value: label, label }));
for (const [name, List] of Object.entries({ Select, Combobox })) {
  overlayContract(name, {
    role: 'listbox',
    view: () => List.build().label('Open').options(options),
    trigger: () => byRole('combobox'),
    keys: ['ArrowDown'],
    keepsFocus: true,
    anchored: true,
  });
}

overlayContract('DatePicker', {
  role: 'dialog',
  view: () => DatePicker.build().label('day'),
  trigger: () => byRole('button', 'Choose day'),
  anchored: true,
});
