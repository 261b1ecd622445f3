// Made by "npm run generate", with the options in the widget's folder.
// oxlint-disable typescript/no-explicit-any
import type { HostElement } from '@tansy/core';
import { Pagination } from '../widgets/pagination/pagination.js';
import { register } from '../prefix/registry.js';

register('pagination', Pagination, { display: 'block' });

declare global {
  interface HTMLElementTagNameMap {
    'tansy-pagination': HostElement<typeof Pagination>;
  }
}
