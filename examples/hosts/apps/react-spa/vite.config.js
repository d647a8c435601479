import react from '@vitejs/plugin-react';
import { mix } from 'mixcss/vite';

export default { plugins: [mix(), react()] };
