'use client';
import { useActionState, useEffect, useState } from 'react';
import { Button, Column, DataTable, Entry, Select, SpinEntry } from 'tansy-ui/react';
import { book } from './actions.js';

const rooms = [
  { value: 'single', label: 'Single', price: 60 },
  { value: 'suite', label: 'Suite', price: 140 },
];
const columns = [
  { key: 'label', label: 'Room' },
  { key: 'price', label: 'Price', cell: (room) => <b>€{room.price}</b> },
];

export function Prices() {
  return <DataTable label="Prices" rows={rooms} columns={columns} rowKey={(room) => room.value} />;
}

export function Booking() {
  const [answer, action] = useActionState(book, '');
  const [name, setName] = useState('');
  const [guests, setGuests] = useState(2);
  useEffect(() => void (document.body.dataset.state = `${name}/${guests}`), [name, guests]);
  return (
    <form action={action}>
      <Column gap={3}>
        <Entry label="Name" name="name" value={name} onChange={setName} />
        <SpinEntry label="Guests" name="guests" min={1} value={guests} onChange={setGuests} />
        <Select label="Room" name="room" options={rooms} defaultValue="single" />
        <Button type="submit">Book</Button>
        <output>{answer}</output>
      </Column>
    </form>
  );
}
