import { buildAll, type ClientBuild, forServer, takeClient } from './build.js';
import { configFor, locate, shapeServer } from './config.js';
import { develop, reloadFor } from './develop.js';
import { codeOf, ENTRY } from './entries.js';
import { markImports } from './lazy-imports.js';
import { type PluginOptions, readOptions, refuse } from './options.js';
import { preview } from './preview.js';
import type {
  Builder,
  Bundle,
  Context,
  DevServer,
  EnvironmentOptions,
  PreviewServer,
  UserConfig,
} from './vite.js';

const IDS: readonly string[] = Object.values(ENTRY);

/**
 * A plug-in for Vite 8 or later that renders the app on a server: for each request in development, and in a build
 * either as a server bundle or as static pages.
 */
export function tansy(options: PluginOptions): { readonly name: string } {
  const given = readOptions(options);
  let settings = given;
  let client: ClientBuild | undefined;

  const plugin = {
    name: 'tansy',
    // The server's build needs what the browser's made.
    sharedDuringBuild: true,

    config(this: Context | undefined, user: UserConfig, { command }: { command: string }) {
      const version = this?.meta?.viteVersion;
      if (!(parseInt(version ?? '') >= 8))
        refuse("Vite's version", version ?? 'below 7', 'is too old', 'Install Vite 8 or later.');
      settings = locate(given, user);
      return configFor(settings, user, command === 'build');
    },
    configEnvironment(name: string, environment: EnvironmentOptions) {
      if (name === 'ssr') shapeServer(settings, environment);
    },

    resolveId: { order: 'pre', handler: (id: string) => (IDS.includes(id) ? id : undefined) },
    load(this: Context, id: string) {
      const { name, config } = this.environment;
      if (name === 'client' && id.split('?')[0] === settings.server) {
        refuse(
          'server',
          given.server,
          'is imported by code for the browser, where its secrets would be public',
          'Use "import type", or move what both need to another module.',
        );
      }
      return codeOf(id, settings, () => forServer(client, config, settings));
    },
    transformIndexHtml: {
      order: 'pre',
      handler: (_: string, { path }: { path: string }) =>
        path === '/index.html'
          ? [{ tag: 'script', attrs: { type: 'module', src: ENTRY.client }, injectTo: 'body' }]
          : undefined,
    },

    configureServer: (server: DevServer) => () => develop(server, settings),
    hotUpdate(this: Context, { server, file }: { server: DevServer; file: string }) {
      if (this.environment.name === 'ssr') reloadFor(server, file);
    },
    configurePreviewServer: (server: PreviewServer) => preview(server, settings),

    buildApp: (builder: Builder) => buildAll(builder, settings, () => client!.files),
    transform: {
      order: 'post',
      filter: { code: /\bimport\s*\(/ },
      handler(this: Context, code: string, id: string) {
        if (this.environment.name !== 'ssr' || !client) return undefined;
        return markImports(this, code, id, client.lazyFiles);
      },
    },
    generateBundle: {
      order: 'post',
      handler(this: Context, _: unknown, bundle: Bundle) {
        const { name, config } = this.environment;
        if (name === 'client') client = takeClient(bundle, config, settings);
        // So that the folder runs wherever it is copied to.
        if (name === 'ssr')
          this.emitFile({ type: 'asset', fileName: 'package.json', source: '{"type":"module"}\n' });
      },
    },
  };
  return plugin;
}
