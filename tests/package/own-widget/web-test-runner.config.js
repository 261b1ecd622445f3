import { esbuildPlugin } from '@web/dev-server-esbuild';
import { playwrightLauncher } from '@web/test-runner-playwright';

export default {
  files: 'zone-picker.test.js',
  nodeResolve: true,
  plugins: [esbuildPlugin({ ts: true, target: 'es2022' })],
  browsers: [playwrightLauncher({ launchOptions: { executablePath: process.env.CHROME_PATH } })],
  testsFinishTimeout: 600_000,
};
