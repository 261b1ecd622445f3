// A theme or a token file may leave these tokens out, and then looks as if there were none such.
import { defaultTokens, follows, type TokenValue } from '@tansy/elements/internal';

/** The optional tokens of the groups that every theme has. */
export interface OptionalNames {
  color: `info${string}` | 'onInfo' | 'field' | `chart${number}`;
  font: 'heading';
  radius: 'control' | 'surface' | 'popup';
  borderWidth: 'control';
}

/** Whether a token follows another by default, or is a chart colour. */
export function isOptional(group: string, name: string): boolean {
  return follows(group, name, undefined) || (group === 'color' && name.startsWith('chart'));
}

/** Whether a token is optional and has its default. */
export function isUnset(group: string, name: string, value: TokenValue | undefined): boolean {
  const usual = (defaultTokens as Record<string, Record<string, TokenValue>>)[group]?.[name];
  return isOptional(group, name) && String(value ?? usual) === String(usual);
}
