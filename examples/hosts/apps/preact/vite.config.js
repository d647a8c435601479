import preact from '@preact/preset-vite';
import { mix } from 'mixcss/vite';

export default { plugins: [mix(), preact()] };
