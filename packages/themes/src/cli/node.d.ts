// What the command uses of Node. The package builds with TypeScript alone, so without Node's types.

declare module 'node:fs' {
  interface Stats {
    readonly dev: bigint;
    readonly ino: bigint;
    readonly size: bigint;
    isFile(): boolean;
    isDirectory(): boolean;
  }
  export function statSync(
    path: string,
    options: { bigint: true; throwIfNoEntry: false },
  ): Stats | undefined;
  export function readdirSync(
    path: string,
    options: { withFileTypes: true },
  ): { readonly name: string; isDirectory(): boolean }[];
  export function readFileSync(path: string | URL): Uint8Array;
  export function writeFileSync(path: string, text: string, options: { flag: string }): void;
  export function mkdirSync(path: string, options: { recursive: true }): void;
  export function realpathSync(path: string): string;
  export function renameSync(from: string, to: string): void;
  export function rmSync(path: string, options: { force: true }): void;
}

declare module 'node:path' {
  export const sep: string;
  export function dirname(path: string): string;
  export function isAbsolute(path: string): boolean;
  export function join(...paths: string[]): string;
  export function relative(from: string, to: string): string;
}

declare module 'node:url' {
  export function pathToFileURL(path: string): URL;
}

declare module 'node:util' {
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
    readonly pid: number;
    readonly version: string;
    readonly stdout: {
      write(text: string): void;
      on(event: 'error', listener: (error: Error & { code?: string }) => void): void;
    };
  };
  export default process;
}
