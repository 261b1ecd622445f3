<script lang="ts">
  import { rooms, sentBy } from '../shared.js';

  let open = $state(false);
  let guests = $state<number | null>(2);
  let room = $state<string | null>(null);
  let breakfast = $state(false);
  let sent = $state('');

  function clear() {
    guests = 2;
    room = null;
    breakfast = false;
  }
</script>

<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<tansy-button onclick={() => (open = true)}>{sent ? 'Change' : 'Book'}</tansy-button>
<p id="state">{JSON.stringify([open, guests, room, breakfast])}</p>
<p id="sent">{sent}</p>
<tansy-dialog heading="Booking" {open} onclose={() => (open = false)}>
  <form method="dialog" onsubmit={(event) => (sent = sentBy(event.target))}>
    <tansy-spin-entry label="Guests" name="guests" min={1} value={guests} onchange={(event) => (guests = event.detail)}></tansy-spin-entry>
    <tansy-select label="Room" name="room" required options={rooms} value={room} onchange={(event) => (room = event.detail)}></tansy-select>
    <tansy-checkbox label="Breakfast" name="breakfast" checked={breakfast} onchange={(event) => (breakfast = event.detail)}></tansy-checkbox>
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
    <tansy-button label="Clear" onclick={clear}></tansy-button>
    <tansy-button label="Save" type="submit"></tansy-button>
  </form>
</tansy-dialog>
