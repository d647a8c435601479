<script setup lang="ts">
import { computed, ref } from 'vue';
import { button } from '../controls.css';
import * as styles from './tasks.css';

const tasks = ref([
  { title: 'Repot the fig', done: true },
  { title: 'Oil the bicycle chain', done: false },
  { title: 'Return the library books', done: false },
]);
const open = computed(() => tasks.value.filter(({ done }) => !done));
</script>

<template>
  <main :class="styles.page">
    <h1>Today</h1>
    <label v-for="task in tasks" :key="task.title" :class="styles.task({ done: task.done })">
      <input v-model="task.done" type="checkbox" :class="styles.checkbox" />
      {{ task.title }}
    </label>
    <footer :class="styles.footer">
      <output>{{ open.length }} to do</output>
      <button :class="button()" :disabled="open.length === tasks.length" @click="tasks = open">
        Clear finished
      </button>
    </footer>
  </main>
</template>

<style scoped>
/* Vue's own style blocks read the same tokens. */
output {
  color: mix-token(color 'accent');
  font-weight: 600;
}
</style>
