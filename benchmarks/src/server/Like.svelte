<script>
  const { name } = $props();
  let liked = $state(false);
</script>

<button type="button" aria-pressed={liked} onclick={() => (liked = !liked)}>Like {name}</button>
