import { mix } from 'mixcss/vite';

export default { devToolbar: { enabled: false }, vite: { plugins: [mix()] } };
