import { reactRouter } from '@react-router/dev/vite';
import { mix } from 'mixcss/vite';

export default { plugins: [mix(), reactRouter()] };
