'use client';
import {
  type Context,
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useMemo,
} from 'react';

/** What a server has to be told of the visitor. A browser finds all this out by itself. */
export interface TansyProviderProps {
  /** The widgets' language on the server. Give the page's own `lang`. By default the machine's. */
  locale?: string | undefined;
  /** The visitor's time zone, by which a calendar knows the day. */
  timeZone?: string | undefined;
  /** The nonce of the page's content policy, for the widgets' styles. */
  nonce?: string | undefined;
  children?: ReactNode;
}

/** What the nearest provider was given. */
export const Settings: Context<TansyProviderProps> = /* @__PURE__ */ createContext({});

/** Gives the widgets inside it what they need on a server. A page in the machine's language, with no nonce, needs none. */
export function TansyProvider({
  locale,
  timeZone,
  nonce,
  children,
}: TansyProviderProps): ReactElement {
  const value = useMemo(() => ({ locale, timeZone, nonce }), [locale, timeZone, nonce]);
  return createElement(Settings.Provider, { value }, children);
}
