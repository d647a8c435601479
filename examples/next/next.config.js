import { createVanillaExtractPlugin } from '@vanilla-extract/next-plugin';

const withStyles = createVanillaExtractPlugin({
  // Next 16 bundles with Turbopack, which the plugin supports only when asked to.
  unstable_turbopack: { mode: 'auto' },
  // With `--webpack`, style files that call mixWidget need this.
  externals: ['mixcss/react'],
});

export default withStyles({
  output: 'export',
  // No check for newer releases, and no generated AGENTS.md.
  experimental: { agentUpgrade: false },
  agentRules: false,
});
