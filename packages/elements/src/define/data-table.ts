// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { DataTable } from '../widgets/data-table/data-table.js';
import { register } from '../prefix/registry.js';

register('data-table', DataTable, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-data-table': HostElement<typeof DataTable<any, any>>;
  }
}
