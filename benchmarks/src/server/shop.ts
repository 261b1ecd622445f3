// The page that every kit renders: a menu, a search form and a table of products.

/** One row of the table. */
export interface Product {
  readonly id: number;
  readonly name: string;
  readonly note: string;
  readonly price: string;
  readonly stock: number;
}

/** The page's props, which it also sends to the browser. */
export interface Shop {
  readonly query: string;
  readonly sections: readonly string[];
  readonly products: readonly Product[];
  /** Whether each row has a button that is a component with state. */
  readonly likes: boolean;
}

/** The props for a page with `count` products. */
export function shopOf(count: number, likes: boolean): Shop {
  return {
    query: 'nuts & bolts',
    sections: ['home', 'tools', 'garden', 'offers', 'help'],
    products: Array.from({ length: count }, (_, id) => ({
      id,
      name: `Product number ${id}`,
      note: id % 5 ? 'Ships within two working days' : 'Nuts & bolts, size < 8',
      price: (id * 1.37 + 2).toFixed(2),
      stock: (id * 7) % 12,
    })),
    likes,
  };
}

/** The props as a peer's page carries them. Tansy writes its own. */
export function stateOf(shop: Shop): string {
  return `<script type="application/json">${JSON.stringify(shop).replaceAll('<', '\\u003c')}</script>`;
}
