import { svelte } from '@sveltejs/vite-plugin-svelte';
import { mix } from 'mixcss/vite';

export default { plugins: [mix(), svelte()] };
