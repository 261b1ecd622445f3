// What the plug-in uses of Vite. It imports nothing from it, so that Vite stays optional, types and all.
import type { Incoming, Outgoing } from '../serve/node-http.js';

/** The config as the user wrote it. */
export interface UserConfig {
  readonly root?: string;
  readonly base?: string;
  readonly cacheDir?: string;
  readonly build?: {
    readonly outDir?: string;
    readonly assetsInlineLimit?: unknown;
    readonly watch?: unknown;
    readonly target?: unknown;
    readonly cssTarget?: unknown;
  };
}

/** One environment's config, with what it takes from the top level. */
export interface EnvironmentOptions {
  readonly build: { rolldownOptions?: { input?: unknown; output?: unknown; checks?: object } };
}

/** The config of the whole project, or of one environment. */
export interface Config {
  readonly root: string;
  readonly base: string;
  readonly command: 'serve' | 'build';
  /** Empty if there is none. */
  readonly publicDir: string;
  readonly build: { readonly outDir: string; readonly assetsDir: string };
  readonly environments: Readonly<Record<'client' | 'ssr', Pick<Config, 'build'>>>;
  readonly logger: { info(text: string): void };
}

/** A module that the development server has met. */
export interface ModuleNode {
  readonly id: string | null;
  readonly importedModules: ReadonlySet<ModuleNode>;
}

interface ModuleGraph {
  getModuleById(id: string): ModuleNode | undefined;
  getModulesByFile(file: string): ReadonlySet<ModuleNode> | undefined;
}

/** The server of `vite preview`. */
export interface PreviewServer {
  readonly config: Config;
  readonly middlewares: {
    use(
      handle: (incoming: Incoming, outgoing: Outgoing, next: (error?: unknown) => void) => void,
    ): void;
  };
}

/** The development server. */
export interface DevServer extends PreviewServer {
  readonly environments: {
    readonly client: {
      readonly moduleGraph: ModuleGraph;
      readonly hot: { send(payload: { type: 'full-reload' }): void };
    };
    readonly ssr: {
      readonly moduleGraph: ModuleGraph;
      readonly runner: { import<Exports>(id: string): Promise<Exports> };
    };
  };
  transformIndexHtml(url: string, html: string, originalUrl?: string): Promise<string>;
}

/** The browser's side or the server's. */
interface Environment {
  readonly name: string;
  readonly config: Config;
}

/** What `vite build` runs. */
export interface Builder {
  readonly config: Config;
  readonly environments: Readonly<Record<'client' | 'ssr', Environment>>;
  build(environment: Environment): Promise<unknown>;
}

/** A file of script that a build makes. */
export interface Chunk {
  readonly type: 'chunk';
  readonly fileName: string;
  readonly moduleIds: readonly string[];
  readonly facadeModuleId: string | null;
  readonly imports: readonly string[];
  readonly viteMetadata?: { readonly importedCss: ReadonlySet<string> };
}

/** The files of a build, by name. */
export type Bundle = Record<string, Chunk | { type: 'asset'; source: string | Uint8Array }>;

/** The `this` of a hook. */
export interface Context {
  readonly environment: Environment;
  readonly meta: { readonly viteVersion?: string };
  parse(code: string): object;
  resolve(source: string, importer: string): Promise<{ id: string } | null>;
  emitFile(file: { type: 'asset'; fileName: string; source: string }): void;
}
