<script setup lang="ts">
import { ref } from 'vue';
import { rooms, sentBy } from '../shared.js';

const open = ref(false);
const guests = ref<number | null>(2);
const room = ref<string | null>(null);
const breakfast = ref(false);
const sent = ref('');

function clear() {
  guests.value = 2;
  room.value = null;
  breakfast.value = false;
}
</script>

<template>
  <tansy-button @click="open = true">{{ sent ? 'Change' : 'Book' }}</tansy-button>
  <p id="state">{{ JSON.stringify([open, guests, room, breakfast]) }}</p>
  <p id="sent">{{ sent }}</p>
  <tansy-dialog heading="Booking" :open="open" @close="open = false">
    <form method="dialog" @submit="sent = sentBy($event.target)">
      <tansy-spin-entry v-model="guests" label="Guests" name="guests" :min="1" />
      <tansy-select v-model="room" label="Room" name="room" required :options="rooms" />
      <tansy-checkbox v-model="breakfast" type="checkbox" label="Breakfast" name="breakfast" />
      <tansy-button label="Clear" @click="clear" />
      <tansy-button label="Save" type="submit" />
    </form>
  </tansy-dialog>
</template>
