import { withMix } from 'mixcss/next';

export default withMix({
  output: 'export',
  // No check for newer releases, and no generated AGENTS.md.
  experimental: { agentUpgrade: false },
  agentRules: false,
});
