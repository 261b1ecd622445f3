<script setup>
import { legs, rooms } from '../../shared.js';

const name = ref('');
const guests = ref(2);
const room = ref('single');
const breakfast = ref(false);

function clear() {
  [name.value, guests.value, room.value, breakfast.value] = ['', 2, 'single', false];
}
</script>

<template>
  <tansy-card heading="Booking">
    <form>
      <tansy-entry label="Name" :value="name" @input="name = $event.detail" />
      <label for="guests">Guests</label>
      <tansy-spin-entry id="guests" :min="1" :value="guests" @input="guests = $event.detail" />
      <tansy-select
        label="Room"
        :options="JSON.stringify(rooms)"
        :value="room"
        @input="room = $event.detail"
      />
      <p>
        <tansy-checkbox :checked="breakfast" @input="breakfast = $event.detail"
          >Breakfast</tansy-checkbox
        >
      </p>
    </form>
    <tansy-tabs label="Legs" :items="JSON.stringify(legs)">
      <p slot="out">{{ guests }} on Monday</p>
      <p slot="back">Friday</p>
    </tansy-tabs>
    <tansy-button slot="footer" @click="clear">Clear {{ guests }}</tansy-button>
  </tansy-card>
  <p>{{ JSON.stringify([name, guests, room, breakfast]) }}</p>
</template>
