// A value of these types that was written for the first release, such as a test's mock, still compiles.
import { atom, type Resource, type ResourceState } from 'tansy-ui/core';
import { defaultTheme, type ImportedTheme } from 'tansy-ui/themes';

export const data: Resource<number> = {
  ...atom<ResourceState<number>>({ status: 'idle' }),
  load() {},
  cancel() {},
};

export const bare: Resource<number> = { get: data.get, peek: data.peek, load() {}, cancel() {} };

export const theme: ImportedTheme<{}> = { ...defaultTheme, unmatched: [], warnings: [] };
