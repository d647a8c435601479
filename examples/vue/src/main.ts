import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';

const router = createRouter({
  history: createWebHistory(),
  // Each route brings its own stylesheet.
  routes: [
    { path: '/', component: () => import('./routes/Tasks.vue') },
    { path: '/settings', component: () => import('./routes/Settings.vue') },
  ],
});

createApp(App).use(router).mount('#app');
