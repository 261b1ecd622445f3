import '@vitest/browser-playwright';

declare module 'vitest/browser' {
  interface BrowserCommands {
    press(key: string): Promise<void>;
    emulateMedia(media: object): Promise<void>;
  }
}
