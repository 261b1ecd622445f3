import { Element } from 'tansy-ui/core';
import { DataTable, type TableSort } from 'tansy-ui/elements';

interface Invoice {
  id: number;
  name: string;
}
interface Query {
  sort: TableSort | null;
  page: number;
}
type Msg =
  | { type: 'ask'; query: Partial<Query> }
  | { type: 'loaded'; rows: Invoice[] };

const TOTAL = 240;
const SIZE = 5;

/** Stands in for a request. */
async function fetchInvoices({ sort, page }: Query): Promise<Invoice[]> {
  await new Promise((resolve) => setTimeout(resolve, 400));
  return Array.from({ length: SIZE }, (_, index) => {
    const at = (page - 1) * SIZE + index;
    const id = sort?.direction === 'descending' ? TOTAL - at : at + 1;
    return { id, name: `Invoice ${id}` };
  });
}

export default class Server extends Element<Msg> {
  query: Query = { sort: null, page: 1 };
  rows: Invoice[] = [];
  loading = true;

  constructor() {
    super();
    this.orders.send({ type: 'ask', query: {} });
  }

  update(msg: Msg) {
    this.loading = msg.type === 'ask';
    if (msg.type === 'loaded') {
      this.rows = msg.rows;
      return;
    }
    this.query = { ...this.query, ...msg.query };
    // With a key, a newer request drops the answer to an older one.
    this.orders.perform(
      async () => ({ type: 'loaded', rows: await fetchInvoices(this.query) }),
      {
        key: 'rows',
      },
    );
  }

  view() {
    return DataTable.build<Invoice>()
      .label('Invoices')
      .rows(this.rows)
      .columns([
        { key: 'name', label: 'Invoice' },
        { key: 'id', label: 'Number' },
      ])
      .total(TOTAL)
      .pageSize(SIZE)
      .page(this.query.page)
      .sort(this.query.sort)
      .loading(this.loading)
      .on('sort', (sort) => ({ type: 'ask', query: { sort } }))
      .on('page', (page) => ({ type: 'ask', query: { page } }));
  }
}
