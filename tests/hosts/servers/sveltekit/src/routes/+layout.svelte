<script>
  import 'tansy-ui/elements/define';
  import { onMount } from 'svelte';
  import { hydrateTags } from 'tansy-ui/core';

  const { children } = $props();
  onMount(() => hydrateTags());
</script>

{@render children()}
