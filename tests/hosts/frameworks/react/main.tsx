import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { rooms, sentBy } from '../shared.js';

function App() {
  const [open, setOpen] = useState(false);
  const [guests, setGuests] = useState<number | null>(2);
  const [room, setRoom] = useState<string | null>(null);
  const [breakfast, setBreakfast] = useState(false);
  const [sent, setSent] = useState('');
  function clear() {
    setGuests(2);
    setRoom(null);
    setBreakfast(false);
  }
  return (
    <>
      <tansy-button onClick={() => setOpen(true)}>{sent ? 'Change' : 'Book'}</tansy-button>
      <p id="state">{JSON.stringify([open, guests, room, breakfast])}</p>
      <p id="sent">{sent}</p>
      <tansy-dialog heading="Booking" open={open} onclose={() => setOpen(false)}>
        <form id="booking" method="dialog" onSubmit={(event) => setSent(sentBy(event.target))}>
          <tansy-spin-entry
            label="Guests"
            name="guests"
            min={1}
            value={guests}
            onchange={(event) => setGuests(event.detail)}
          />
          <tansy-select
            label="Room"
            name="room"
            required
            options={rooms}
            value={room}
            onchange={(event) => setRoom(event.detail)}
          />
          <tansy-checkbox
            label="Breakfast"
            name="breakfast"
            checked={breakfast}
            onchange={(event) => setBreakfast(event.detail)}
          />
          <tansy-button label="Clear" onClick={clear} />
        </form>
        <tansy-button slot="footer" label="Save" type="submit" form="booking" />
      </tansy-dialog>
    </>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
