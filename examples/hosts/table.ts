/** A framework or a tool that runs the fixture. */
export interface Host {
  /** Its name in the table of docs/integrations.md. */
  readonly name: string;
  /** The folders of `apps/` that make the app, laid over `apps/fixture`. */
  readonly layers: readonly string[];
  /** The component with inline stylers, which the tests edit. */
  readonly component: string;
  readonly packages: readonly string[];
  /** The bundlers that it runs on, each with the packages that it adds or replaces. */
  readonly bundlers: Readonly<Record<string, readonly string[]>>;
  /** The one of those that `.ci/run` takes. It has to run on Node 20. */
  readonly inCi?: string;
  /** The major version of Node that it needs, if that is above 20. */
  readonly node?: number;
  readonly manager?: 'pnpm' | 'yarn';
  /** Its npm scripts. Servers listen on `$HOST` and `$PORT`. A test runner has only `test`. */
  readonly scripts: { dev: string; build: string; start: string } | { test: string };
  /** The folder of a build that browsers get. */
  readonly assets?: string;
  /** The page's address, from the server's root. */
  readonly path?: string;
  /** The modes in which the server's HTML is styled before any script runs. */
  readonly rendered?: readonly ('build' | 'dev')[];
  /** Set if an edit reloads the page, as no component lives in the browser. */
  readonly reloads?: boolean;
}

const VITE_6 = { 'Vite 6': ['vite@6.4.6'] };
const VITE_7 = { 'Vite 7': ['vite@7.3.8'] };
const VITE_8 = { 'Vite 8': ['vite@8.4.5'] };
const EVERY_VITE = { ...VITE_6, ...VITE_7, ...VITE_8 };

const LISTEN = '--host $HOST --port $PORT';
const VITE = { dev: `vite ${LISTEN}`, build: 'vite build', start: `vite preview ${LISTEN}` };
const BOTH = ['build', 'dev'] as const;

const REACT = ['react@19.3.1', 'react-dom@19.3.1'];
const REACT_PLUGIN = '@vitejs/plugin-react@5.2.0';
const SVELTE = 'svelte@5.63.0';
const SVELTE_VITES = {
  'Vite 6': [...VITE_6['Vite 6'], '@sveltejs/vite-plugin-svelte@6.2.4'],
  'Vite 7': [...VITE_7['Vite 7'], '@sveltejs/vite-plugin-svelte@6.2.4'],
  'Vite 8': [...VITE_8['Vite 8'], '@sveltejs/vite-plugin-svelte@7.4.0'],
};

const react = {
  layers: ['react', 'react-spa'],
  component: 'src/Card.tsx',
  packages: [...REACT, REACT_PLUGIN],
  scripts: VITE,
  assets: 'dist',
};

const reactRouter = (version: string) => ({
  layers: ['react', 'react-router'],
  component: 'src/Card.tsx',
  packages: [
    ...REACT,
    'isbot@5',
    `react-router@${version}`,
    ...['dev', 'node', 'serve'].map((name) => `@react-router/${name}@${version}`),
  ],
  scripts: {
    dev: `react-router dev ${LISTEN}`,
    build: 'react-router build',
    start: 'react-router-serve build/server/index.js',
  },
  assets: 'build/client',
  rendered: BOTH,
});

const svelteKit = (version: string) => ({
  layers: ['svelte', 'sveltekit'],
  component: 'src/Card.svelte',
  packages: [SVELTE, `@sveltejs/kit@${version}`],
  scripts: VITE,
  assets: '.svelte-kit/output/client',
  rendered: BOTH,
});

// Astro and Nuxt bring a Vite of their own.
const astro = (version: string) => ({
  layers: ['astro'],
  component: 'src/Card.astro',
  packages: [`astro@${version}`],
  scripts: { dev: `astro dev ${LISTEN}`, build: 'astro build', start: `astro preview ${LISTEN}` },
  assets: 'dist',
  rendered: BOTH,
  reloads: true,
});

// The bundler is a flag of the command, so each has a row.
const next = (bundler: string, flag: string): Host => ({
  name: 'Next.js 16',
  layers: ['react', 'next'],
  component: 'src/Card.tsx',
  packages: [...REACT, 'next@16.5.3'],
  bundlers: { [bundler]: [] },
  // The integration tests build with webpack too.
  ...(bundler === 'Turbopack' && { inCi: bundler }),
  scripts: {
    dev: `next dev ${flag} --hostname $HOST`,
    build: `next build ${flag}`,
    start: 'next start --hostname $HOST',
  },
  assets: '.next/static',
  rendered: BOTH,
});

const nuxt = (version: string) => ({
  layers: ['vue', 'nuxt'],
  component: 'src/Card.vue',
  packages: [`nuxt@${version}`],
  scripts: {
    dev: `nuxt dev ${LISTEN}`,
    build: 'nuxt build',
    start: 'node .output/server/index.mjs',
  },
  assets: '.output/public',
  rendered: BOTH,
});

/** What the suite runs. docs/integrations.md has the same table. */
export const HOSTS: readonly Host[] = [
  { name: 'React 19', ...react, bundlers: EVERY_VITE },
  {
    name: 'React Router 7',
    ...reactRouter('7.18.7'),
    bundlers: EVERY_VITE,
    inCi: 'Vite 7',
  },
  {
    name: 'React Router 8',
    ...reactRouter('8.5.5'),
    bundlers: { ...VITE_7, ...VITE_8 },
    node: 22,
  },
  next('Turbopack', '--turbopack'),
  next('webpack', '--webpack'),
  {
    name: 'TanStack Start 1',
    ...react,
    layers: ['react', 'tanstack-start'],
    packages: [...react.packages, '@tanstack/react-start@1.170.1', '@tanstack/react-router@1'],
    bundlers: VITE_8,
    node: 22,
    assets: 'dist/client',
    rendered: BOTH,
  },
  {
    name: 'Preact 11',
    ...react,
    layers: ['preact'],
    packages: ['preact@11.3.0', '@preact/preset-vite@2.10.6'],
    bundlers: EVERY_VITE,
    inCi: 'Vite 8',
  },
  {
    name: 'Solid 1',
    ...react,
    layers: ['solid'],
    packages: ['solid-js@1.9.21', 'vite-plugin-solid@2.11.17'],
    bundlers: EVERY_VITE,
    inCi: 'Vite 8',
  },
  {
    name: 'Vue 3',
    layers: ['vue', 'vue-spa'],
    component: 'src/Card.vue',
    packages: ['vue@3.5.48', '@vitejs/plugin-vue@6.1.2'],
    bundlers: EVERY_VITE,
    inCi: 'Vite 6',
    scripts: VITE,
    assets: 'dist',
  },
  { name: 'Nuxt 4.4', ...nuxt('4.4.5'), bundlers: { 'Vite 7': [] } },
  { name: 'Nuxt 4.7', ...nuxt('4.7.1'), bundlers: { 'Vite 8': [] }, node: 22 },
  {
    name: 'Svelte 5',
    layers: ['svelte', 'svelte-spa'],
    component: 'src/Card.svelte',
    packages: [SVELTE],
    bundlers: SVELTE_VITES,
    scripts: VITE,
    assets: 'dist',
  },
  { name: 'SvelteKit 2', ...svelteKit('2.70.4'), bundlers: SVELTE_VITES, inCi: 'Vite 8' },
  {
    name: 'SvelteKit 3',
    ...svelteKit('3.5.3'),
    bundlers: { 'Vite 8': SVELTE_VITES['Vite 8'] },
    node: 22,
  },
  { name: 'Astro 5', ...astro('5.18.2'), bundlers: { 'Vite 6': [] }, inCi: 'Vite 6' },
  { name: 'Astro 6', ...astro('6.4.8'), bundlers: { 'Vite 7': [] }, node: 22 },
  { name: 'Astro 7', ...astro('7.5.1'), bundlers: { 'Vite 8': [] }, node: 22 },
  {
    name: 'Storybook 11',
    ...react,
    layers: [...react.layers, 'storybook'],
    packages: [...react.packages, 'storybook@11.0.5', '@storybook/react-vite@11.0.5'],
    bundlers: EVERY_VITE,
    node: 22,
    scripts: {
      dev: `storybook dev ${LISTEN} --ci --no-version-updates`,
      build: 'storybook build --output-dir dist',
      start: VITE.start,
    },
    assets: 'dist/assets',
    path: 'iframe.html?id=card--closed',
  },
  {
    name: 'Vitest 4 with jsdom',
    layers: ['react', 'vitest'],
    component: 'src/Card.tsx',
    packages: [...react.packages, 'vitest@4.1.12', 'jsdom@26.1.0'],
    bundlers: EVERY_VITE,
    inCi: 'Vite 8',
    scripts: { test: 'vitest run' },
  },
  { name: 'React 19 with pnpm', ...react, bundlers: EVERY_VITE, inCi: 'Vite 8', manager: 'pnpm' },
  {
    name: 'React 19 with Yarn PnP',
    ...react,
    bundlers: EVERY_VITE,
    inCi: 'Vite 7',
    manager: 'yarn',
  },
];
