import { mix } from 'mixcss/vite';
import solid from 'vite-plugin-solid';

export default { plugins: [mix(), solid()] };
