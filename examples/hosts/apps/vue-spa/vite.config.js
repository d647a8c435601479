import vue from '@vitejs/plugin-vue';
import { mix } from 'mixcss/vite';

export default { plugins: [mix(), vue()] };
