/** The tone of each status. */
export const STATUSES = {
  New: 'accent',
  Packing: 'warning',
  Sent: 'success',
  Returned: 'danger',
} as const;

/** One row of the table. */
export interface Order {
  id: number;
  customer: string;
  packets: number;
  due: string;
  status: keyof typeof STATUSES;
}

const places = [
  'North',
  'River',
  'Hill',
  'Old Town',
  'Harbour',
  'Valley',
  'Market',
];
const kinds = ['Allotments', 'School', 'Nursery', 'Park', 'Apiary'];
const statuses = Object.keys(STATUSES) as Order['status'][];
const days = Array.from({ length: 365 }, (_, day) =>
  new Date(Date.UTC(2027, 0, day + 1)).toISOString().slice(0, 10),
);

/** Generated orders, the same each time. */
export const makeOrders = (length: number): Order[] =>
  Array.from({ length }, (_, at) => ({
    id: at + 1,
    customer: `${places[at % 7]} ${kinds[at % 5]}`,
    packets: 1 + ((at * 37) % 240),
    due: days[(at * 11) % 365]!,
    status: statuses[((at * at + at) >> 1) % 4]!,
  }));
