<script>
  import { legs, rooms } from './shared.js';

  let name = $state('');
  let guests = $state(2);
  let room = $state('single');
  let breakfast = $state(false);

  function clear() {
    [name, guests, room, breakfast] = ['', 2, 'single', false];
  }
</script>

<tansy-card heading="Booking">
  <form>
    <tansy-entry label="Name" value={name} oninput={(event) => (name = event.detail)}></tansy-entry>
    <label for="guests">Guests</label>
    <tansy-spin-entry id="guests" min={1} value={guests} oninput={(event) => (guests = event.detail)}></tansy-spin-entry>
    <tansy-select label="Room" options={JSON.stringify(rooms)} value={room} oninput={(event) => (room = event.detail)}></tansy-select>
    <p>
      <tansy-checkbox checked={breakfast} oninput={(event) => (breakfast = event.detail)}>Breakfast</tansy-checkbox>
    </p>
  </form>
  <tansy-tabs label="Legs" items={JSON.stringify(legs)}>
    <p slot="out">{guests} on Monday</p>
    <p slot="back">Friday</p>
  </tansy-tabs>
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
  <tansy-button slot="footer" onclick={clear}>Clear {guests}</tansy-button>
</tansy-card>
<p>{JSON.stringify([name, guests, room, breakfast])}</p>
