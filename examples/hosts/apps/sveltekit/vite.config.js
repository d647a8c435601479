import { sveltekit } from '@sveltejs/kit/vite';
import { mix } from 'mixcss/vite';

export default { plugins: [mix(), sveltekit()] };
