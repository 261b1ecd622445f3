<script>
  import Like from './Like.svelte';
  const { query, sections, products, likes } = $props();
</script>

<div>
  <nav>{#each sections as name (name)}<a href="/{name}">{name}</a>{/each}</nav>
  <form action="/search">
    <label>Search<input name="q" value={query} /></label>
    <button>Go</button>
  </form>
  <table>
    <tbody>
      {#each products as product (product.id)}
        <tr class={product.stock ? 'row' : 'row out'}>
          <td><a href="/products/{product.id}">{product.name}</a></td>
          <td class="note">{product.note}</td>
          <td class="price">{product.price}</td>
          <td>{#if product.stock}<span class="stock">{product.stock}</span>{:else}<em>Sold out</em>{/if}</td>
          {#if likes}<td><Like name={product.name} /></td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
