<script setup lang="ts">
import { appearance, choice } from '../appearance';
import { button } from '../controls.css';
import * as styles from './settings.css';

const settings = [
  { key: 'theme', label: 'Theme', values: ['iris', 'ember'] },
  { key: 'brightness', label: 'Brightness', values: ['light', 'dark', 'system'] },
] as const;
</script>

<template>
  <main :class="styles.page">
    <h1>Settings</h1>
    <div v-for="{ key, label, values } in settings" :key="key" :class="styles.setting">
      <span :class="styles.name">{{ label }}</span>
      <div role="group" :aria-label="label" :class="styles.options">
        <button
          v-for="value in values"
          :key="value"
          :class="button({ kind: 'outlined' })"
          :aria-pressed="choice[key] === value"
          @click="appearance.set({ [key]: value })"
        >
          <span :class="styles.option">{{ value }}</span>
        </button>
      </div>
    </div>
  </main>
</template>
