<script setup lang="ts">
import './appearance';
import { link, nav } from './app.css';
</script>

<template>
  <nav :class="nav">
    <RouterLink to="/" :class="link">Tasks</RouterLink>
    <RouterLink to="/settings" :class="link">Settings</RouterLink>
  </nav>
  <RouterView />
</template>
