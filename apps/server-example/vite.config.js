import { tansy } from 'tansy-ui/vite';
import { plants } from './src/plants.ts';

const pages = ['/', '/join', '/plants', ...plants.map(({ id }) => `/plants/${id}`)];

export default ({ mode }) => ({
  plugins: [
    tansy({
      app: 'src/app.ts',
      server: 'src/server.ts',
      pages: mode === 'static' ? pages : undefined,
    }),
  ],
});
