import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('tansy-');

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } }), svelte()],
  build: {
    rolldownOptions: { input: ['react', 'vue', 'svelte', 'lit'].map((app) => `${app}/index.html`) },
  },
};
