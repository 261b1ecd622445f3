import { type Router, routes } from 'tansy-ui/core';

const table = { home: '/', plants: '/plants', plant: '/plants/:id', join: '/join' } as const;

export const paths = routes(table);
export type Href = Router<typeof table>['href'];
