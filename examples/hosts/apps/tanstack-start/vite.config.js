import { tanstackStart } from '@tanstack/react-start/plugin/vite';
import react from '@vitejs/plugin-react';
import { mix } from 'mixcss/vite';

export default { plugins: [mix(), tanstackStart(), react()] };
