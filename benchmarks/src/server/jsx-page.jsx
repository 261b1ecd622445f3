// React and Preact take the same components.

/** The shop, made with a kit's `useState`. */
export function pageWith(useState) {
  function Like({ name }) {
    const [liked, setLiked] = useState(false);
    return (
      <button type="button" aria-pressed={liked} onClick={() => setLiked(!liked)}>
        Like {name}
      </button>
    );
  }

  return function Page({ query, sections, products, likes }) {
    return (
      <div>
        <nav>
          {sections.map((name) => (
            <a key={name} href={`/${name}`}>
              {name}
            </a>
          ))}
        </nav>
        <form action="/search">
          <label>
            Search
            <input name="q" defaultValue={query} />
          </label>
          <button>Go</button>
        </form>
        <table>
          <tbody>
            {products.map((product) => (
              <tr key={product.id} className={product.stock ? 'row' : 'row out'}>
                <td>
                  <a href={`/products/${product.id}`}>{product.name}</a>
                </td>
                <td className="note">{product.note}</td>
                <td className="price">{product.price}</td>
                <td>
                  {product.stock ? (
                    <span className="stock">{product.stock}</span>
                  ) : (
                    <em>Sold out</em>
                  )}
                </td>
                {likes && (
                  <td>
                    <Like name={product.name} />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    );
  };
}
