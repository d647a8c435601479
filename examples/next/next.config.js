import { createVanillaExtractPlugin } from '@vanilla-extract/next-plugin';

// Next 16 bundles with Turbopack, which the plugin supports only when asked to.
const withStyles = createVanillaExtractPlugin({ unstable_turbopack: { mode: 'auto' } });

export default withStyles({
  output: 'export',
  // No check for newer releases, and no generated AGENTS.md.
  experimental: { agentUpgrade: false },
  agentRules: false,
});
