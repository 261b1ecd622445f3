import { createSignal, For, Show } from 'solid-js';
import { renderToString } from 'solid-js/web';
import { stateOf } from './shop.js';

function Like(props) {
  const [liked, setLiked] = createSignal(false);
  return (
    <button type="button" aria-pressed={liked()} onClick={() => setLiked(!liked())}>
      Like {props.name}
    </button>
  );
}

function Page(props) {
  return (
    <div>
      <nav>
        <For each={props.sections}>{(name) => <a href={`/${name}`}>{name}</a>}</For>
      </nav>
      <form action="/search">
        <label>
          Search
          <input name="q" value={props.query} />
        </label>
        <button>Go</button>
      </form>
      <table>
        <tbody>
          <For each={props.products}>
            {(product) => (
              <tr class={product.stock ? 'row' : 'row out'}>
                <td>
                  <a href={`/products/${product.id}`}>{product.name}</a>
                </td>
                <td class="note">{product.note}</td>
                <td class="price">{product.price}</td>
                <td>
                  {product.stock ? <span class="stock">{product.stock}</span> : <em>Sold out</em>}
                </td>
                <Show when={props.likes}>
                  <td>
                    <Like name={product.name} />
                  </td>
                </Show>
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </div>
  );
}

/** The page as text. */
export const render = (props) => renderToString(() => <Page {...props} />) + stateOf(props);
