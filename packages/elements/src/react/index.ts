export { TansyProvider, type TansyProviderProps } from './provider.js';
export * from './widgets/index.js';
