import { mix } from 'mixcss/vite';

export default { plugins: [mix()], build: { outDir: 'dist/mix' } };
