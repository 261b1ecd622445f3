<script setup>
import { ref } from 'vue';
defineProps(['name']);
const liked = ref(false);
</script>

<template>
  <button type="button" :aria-pressed="liked" @click="liked = !liked">Like {{ name }}</button>
</template>
