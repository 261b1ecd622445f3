<script setup>
import Like from './Like.vue';
defineProps(['query', 'sections', 'products', 'likes']);
</script>

<template>
  <div>
    <nav><a v-for="name in sections" :key="name" :href="`/${name}`">{{ name }}</a></nav>
    <form action="/search">
      <label>Search<input name="q" :value="query" /></label>
      <button>Go</button>
    </form>
    <table>
      <tbody>
        <tr
          v-for="product in products"
          :key="product.id"
          :class="product.stock ? 'row' : 'row out'"
        >
          <td><a :href="`/products/${product.id}`">{{ product.name }}</a></td>
          <td class="note">{{ product.note }}</td>
          <td class="price">{{ product.price }}</td>
          <td>
            <span v-if="product.stock" class="stock">{{ product.stock }}</span>
            <em v-else>Sold out</em>
          </td>
          <td v-if="likes"><Like :name="product.name" /></td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
