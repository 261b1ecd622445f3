import node from '@astrojs/node';
import svelte from '@astrojs/svelte';

export default {
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  integrations: [svelte()],
  devToolbar: { enabled: false },
  vite: { server: { fs: { allow: ['..'] } } },
};
