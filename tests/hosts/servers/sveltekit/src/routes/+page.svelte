<script>
  import Booking from '../../../Booking.svelte';
</script>

<Booking />
