<script>
  import Card from '../Card.svelte';
</script>

<Card />
