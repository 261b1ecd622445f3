import { Element } from 'tansy-ui/core';
import { each, html } from 'tansy-ui/html';
import type { Product, Shop } from './shop.js';

class Like extends Element<'toggle', { name: string }> {
  liked = false;
  override update() {
    this.liked = !this.liked;
  }
  view() {
    return html
      .button()
      .type('button')
      .aria('pressed', this.liked)
      .on('click', () => 'toggle' as const)
      .add('Like ', this.props.name);
  }
}

const row = (product: Product, likes: boolean) =>
  html
    .tr()
    .class(product.stock ? 'row' : 'row out')
    .add(
      html.td().add(html.a().href(`/products/${product.id}`).add(product.name)),
      html.td().class('note').add(product.note),
      html.td().class('price').add(product.price),
      html
        .td()
        .add(
          product.stock ? html.span().class('stock').add(product.stock) : html.em().add('Sold out'),
        ),
      likes && html.td().add(Like.build().name(product.name)),
    );

/** The shop, in Tansy. */
export class Page extends Element<never, Shop> {
  view() {
    const { query, sections, products, likes } = this.props;
    return html.div().add(
      html.nav().add(sections.map((name) => html.a().href(`/${name}`).add(name))),
      html
        .form()
        .action('/search')
        .add(
          html.label().add('Search', html.input().name('q').value(query)),
          html.button().add('Go'),
        ),
      html.table().add(
        html.tbody().add(
          each(
            products,
            ({ id }) => id,
            (product) => row(product, likes),
          ),
        ),
      ),
    );
  }
}
