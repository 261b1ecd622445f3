// The modules that site/plugin.js makes.
declare module 'virtual:pages' {
  type Pages = import('./pages/page.js').PageLink[];
  export const widgets: Pages, guides: Pages, reference: Pages;
}

declare module 'virtual:search' {
  const entries: [group: string, label: string, path: string, section: string][];
  export default entries;
}

declare module 'virtual:guide-links' {
  const guides: Record<string, { name: string; file: string } | undefined>;
  export default guides;
}

declare module 'virtual:figures' {
  const figures: [figure: string, meaning: string][];
  export default figures;
}

declare module 'virtual:widgets' {
  const widgets: Record<
    string,
    () => Promise<{ default: import('./widget-page/api.js').WidgetApi }>
  >;
  export default widgets;
}

declare module 'virtual:types' {
  const types: Record<string, () => Promise<{ default: import('./widget-page/api.js').Exported }>>;
  export default types;
}

declare module 'virtual:page-paths' {
  const pathsByFolder: Record<string, string>;
  export default pathsByFolder;
}
