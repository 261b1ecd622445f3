// What the command and the Vite plug-in use of Node. The package builds without Node's types.

declare module 'node:fs' {
  interface Stats {
    readonly dev: bigint;
    readonly ino: bigint;
    readonly size: bigint;
    readonly mtimeMs: bigint;
    isSymbolicLink(): boolean;
    isFile(): boolean;
    isDirectory(): boolean;
  }
  export function statSync(
    path: string,
    options: { bigint: true; throwIfNoEntry: false },
  ): Stats | undefined;
  export const lstatSync: typeof statSync;
  export function existsSync(path: string): boolean;
  export function createReadStream(path: string): AsyncIterable<Uint8Array>;
  export function readdirSync(path: string, options: { recursive: true }): string[];
  export function readdirSync(
    path: string,
    options: { withFileTypes: true },
  ): { readonly name: string; isDirectory(): boolean }[];
  export function readFileSync(path: string | URL): Uint8Array;
  export function readFileSync(path: string, encoding: 'utf8'): string;
  export function writeFileSync(
    path: string,
    content: string | Uint8Array,
    options?: { flag: string },
  ): void;
  export function mkdirSync(path: string, options: { recursive: true }): void;
  export function realpathSync(path: string): string;
  export function renameSync(from: string, to: string): void;
  export function rmSync(path: string, options: { force: true; recursive?: true }): void;
}

declare module 'node:path' {
  export const sep: string;
  export function dirname(path: string): string;
  export function isAbsolute(path: string): boolean;
  export function join(...paths: string[]): string;
  export function resolve(...paths: string[]): string;
  export function relative(from: string, to: string): string;
}

declare module 'node:url' {
  export function fileURLToPath(url: URL): string;
  export function pathToFileURL(path: string): URL;
}

declare module 'node:stream/promises' {
  export function pipeline(from: object, to: object): Promise<void>;
}

declare module 'node:util' {
  export function inspect(value: unknown, options: { breakLength: number; depth: number }): string;
  type Option = { type: 'string' | 'boolean'; short?: string; multiple?: boolean };
  type Value<Of> = Of extends { multiple: true }
    ? string[]
    : Of extends { type: 'string' }
      ? string
      : boolean;
  export function parseArgs<const Options extends Record<string, Option>>(config: {
    options: Options;
    allowPositionals: true;
  }): { values: { [Name in keyof Options]?: Value<Options[Name]> }; positionals: string[] };
}

declare module 'node:process' {
  const process: {
    exitCode: number;
    setSourceMapsEnabled(enabled: boolean): void;
    readonly pid: number;
    readonly version: string;
    readonly stdout: {
      write(text: string): void;
      on(event: 'error', listener: (error: Error & { code?: string }) => void): void;
    };
  };
  export default process;
}
