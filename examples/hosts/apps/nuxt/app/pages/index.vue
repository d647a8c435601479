<script setup lang="ts">
import Card from '../../src/Card.vue';
</script>

<template>
  <Card />
</template>
