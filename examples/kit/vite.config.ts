import react from '@vitejs/plugin-react';
import { mix } from 'mixcss/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [mix({ contrast: 'error' }), react()],
  build: { rolldownOptions: { input: ['index.html', 'parts.html'] } },
});
