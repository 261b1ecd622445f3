import { drive } from './driver.js';
import { until } from './page.js';

type Media = {
  colorScheme?: 'light' | 'dark';
  forcedColors?: 'active' | 'none';
  reducedMotion?: 'reduce' | 'no-preference';
};

const FEATURES: Record<string, string> = {
  colorScheme: 'prefers-color-scheme',
  forcedColors: 'forced-colors',
  reducedMotion: 'prefers-reduced-motion',
};

/** Changes the user's preferences, until it is called again. */
export async function emulateMedia(media: Media): Promise<void> {
  await drive('emulateMedia', media);
  const query = Object.entries(media).map(([name, value]) => `(${FEATURES[name]}: ${value})`);
  await until(() => matchMedia(query.join(' and ')).matches);
}

/** Resizes the page. Each file starts at 800 by 600. */
export async function setViewport(size: { width: number; height: number }): Promise<void> {
  await drive('setViewport', size);
  await until(() => innerWidth === size.width && innerHeight === size.height);
}

/** Frees whatever nothing refers to, and counts what is left. */
export function collectGarbage(): Promise<{ nodes: number; jsEventListeners: number }> {
  return drive('collectGarbage');
}

/** Magnifies the page as two fingers would, until it is called again with 1. */
export async function pinch(scale: number): Promise<void> {
  await drive('pinch', scale);
}
