import { type ComponentProps, createRef, useState } from 'react';
import type { TreeItem } from 'tansy-ui/elements';
import {
  Button,
  Card,
  Checkbox,
  Combobox,
  DataTable,
  Dialog,
  Entry,
  Select,
  Slider,
  SpinEntry,
  Tabs,
  Tree,
  VirtualList,
} from 'tansy-ui/react';
import { accepts, same } from './assert.js';

export function Guests() {
  const [guests, setGuests] = useState<number | null>(2);
  return <SpinEntry label="Guests" min={1} value={guests} onChange={setGuests} />;
}

export const props = [
  <Entry label="Name" readOnly autoFocus onChange={(text) => same<string>()(text)} />,
  <Entry label="Name" className="wide" style={{ margin: 1 }} aria-describedby="a" data-id="b" />,
  <Entry label="Name" ref={createRef<HTMLElement>()} onKeyDown={({ key }) => key.length} />,
  <Entry label="Name" ref={createRef<HTMLInputElement>()} hint={<b>In full</b>} />,
  <Checkbox onChange={(checked) => same<boolean>()(checked)}>Agree</Checkbox>,
  <Button label="Save" icon={<svg />} />,
  <Card heading={<i>Ash</i>}>
    <p>Text</p>
  </Card>,
  <Tabs label="Legs" items={[{ value: 'out', label: 'Out', content: <p /> }]} />,
  <Dialog heading="Edit" open onClose={() => {}} />,
  // @ts-expect-error -- a control needs a label
  <Entry />,
  // @ts-expect-error -- and so does a button, or children
  <Button />,
  // @ts-expect-error -- no such size
  <Entry label="Name" size="huge" />,
  // @ts-expect-error -- no such prop
  <Entry label="Name" colour="red" />,
  // @ts-expect-error -- it has no content
  <Entry label="Name">Text</Entry>,
  // @ts-expect-error -- the value is a number
  <SpinEntry label="Guests" value="2" />,
  // @ts-expect-error -- a handler gets the value, not an event
  <Entry label="Name" onChange={(event) => event.target} />,
];

type Room = 'single' | 'suite';
declare const rooms: { value: Room; label: string }[];
const floors = [{ value: 1, label: 'First' }];

export const choices = [
  <Select label="Room" options={rooms} onChange={(room) => same<Room | null>()(room)} />,
  <Select label="Floor" options={floors} optionView={({ value }) => <b>{value.toFixed()}</b>} />,
  <Combobox label="Room" options={rooms} onChange={(room) => same<Room | null>()(room)} />,
  <Combobox
    label="Rooms"
    options={rooms}
    multiple
    value={['suite']}
    onChange={(chosen) => accepts<readonly Room[]>(chosen)}
  />,
  <Slider label="Level" value={3} onChange={(level) => same<number>()(level)} />,
  <Slider
    label="Span"
    defaultValue={[1, 5]}
    onChange={([from, to]) => same<number>()(to - from)}
  />,
  // @ts-expect-error -- no such room
  <Select<Room> label="Room" options={rooms} value="attic" />,
  // @ts-expect-error -- nor when the type is inferred
  <Select label="Room" options={rooms} value="attic" />,
  // @ts-expect-error -- the options are numbers
  <Select label="Floor" options={floors} value="1" />,
  // @ts-expect-error -- several values are a list
  <Combobox label="Rooms" options={rooms} multiple value="suite" />,
  // @ts-expect-error -- a range has two ends
  <Slider label="Span" value={[1, 2, 3]} />,
];

export function Held() {
  const [level, setLevel] = useState(3);
  const [span, setSpan] = useState<readonly [number, number]>([1, 5]);
  const [room, setRoom] = useState<Room | null>(null);
  return [
    <Select label="Room" options={rooms} value={room} onChange={setRoom} />,
    <Select
      label="Room"
      options={[{ value: 'suite', label: 'Suite' }]}
      value={room}
      onChange={setRoom}
    />,
    <Select label="Room" options={[{ value: 'suite', label: 'Suite' }]} defaultValue="suite" />,
    <Slider label="Level" value={level} onChange={setLevel} />,
    <Slider label="Span" value={span} onChange={setSpan} />,
  ];
}

interface Person {
  id: number;
  name: string;
}
declare const people: Person[];
interface Folder extends TreeItem {
  path: string;
  children?: Folder[];
}
declare const folders: Folder[];
declare function list(path: string): Promise<Folder[]>;

export const data = [
  <DataTable
    label="People"
    rows={people}
    columns={[{ key: 'name', label: 'Name', cell: (row) => <b>{row.name}</b> }]}
    onActivate={(row) => same<Person>()(row)}
  />,
  <DataTable
    label="People"
    rows={people}
    columns={[
      { key: 'id', label: 'Number', format: (id) => id.toFixed() },
      { id: 'link', label: 'Link', cell: (row) => void same<Person>()(row) },
    ]}
  />,
  <VirtualList label="People" items={people} itemView={(person) => <b>{person.name}</b>} />,
  <Tree label="Files" items={folders} load={(folder) => list(folder.path)} />,
  <Tree label="Files" items={[{ value: 'a', label: 'A', icon: <svg /> }]} />,
  // @ts-expect-error -- no such key
  <DataTable label="People" rows={people} columns={[{ key: 'age', label: 'Age' }]} />,
  <DataTable
    label="People"
    rows={people}
    // @ts-expect-error -- a cell gets the row
    columns={[{ key: 'name', label: 'Name', cell: (row) => <b>{row.age}</b> }]}
  />,
  // @ts-expect-error -- a view gets the item
  <VirtualList label="People" items={people} itemView={(person) => person.age} />,
  // @ts-expect-error -- `load` gets the item
  <Tree label="Files" items={folders} load={(folder) => list(folder.url)} />,
];

accepts<ComponentProps<typeof Tree>>({ label: 'Files', items: [] });
