import { shadeOf } from '../../color/color.js';
import { literalColor, sideOf } from '../../color/resolve.js';
import type { TokenValue } from '@tansy/elements/internal';

const MOST = 5;

/** The paths of the colours that are likeliest to be a brand's: vivid, of middle lightness, and used again. */
export function brandCandidates(
  tokens: readonly (readonly [key: string, value: unknown])[],
): string[] {
  const scored = new Map<string, { key: string; score: number }>();
  for (const [key, value] of tokens) {
    const isText = typeof value === 'string' || Array.isArray(value);
    const text = isText ? sideOf(value as TokenValue, 'light') : '';
    const color = literalColor(text);
    if (color?.alpha !== 1) continue;
    const { l, c } = shadeOf(color);
    const hint = /brand|primary|accent|main|action|link/i.test(key) ? 0.2 : 0;
    const status = /danger|error|warn|success|negative|positive|\bred\b/i.test(key) ? 0.15 : 0;
    const own = { key, score: Math.min(c, 0.2) - Math.abs(l - 0.55) / 2 + hint - status };
    const old = scored.get(text);
    const best = old && old.score >= own.score ? old : own;
    scored.set(text, old ? { ...best, score: best.score + 0.02 } : own);
  }
  return [...scored.values()]
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST)
    .map(({ key }) => key);
}
