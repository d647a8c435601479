<script setup lang="ts">
import { $box, $text, css } from 'mixcss';
import { computed, ref } from 'vue';
import { $brand, card, theme } from './card.css';
import { gap } from './sizes';

const { action = 'Open' } = defineProps<{ action?: string }>();
const isOpen = ref(false);

const label: string = css($text.color($brand()).fontSize(20).merge($box.marginAll(gap)));
const button = computed(() => css(isOpen.value ? $box.paddingAll(9) : $box.paddingAll(3)));
</script>

<template>
  <main :class="theme">
    <p id="card" :class="card">From a style file</p>
    <p id="label" :class="label">From a component</p>
    <button :class="button" @click="isOpen = true">{{ action }}</button>
  </main>
</template>
