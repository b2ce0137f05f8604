import type { NextConfig } from 'next'

export default {
  reactCompiler: true,

  // The rest suits this repository, and has nothing to do with Freshet.
  distDir: 'dist',
  typescript: { ignoreBuildErrors: true }, // `npm run typecheck` does it
  agentRules: false,
  experimental: { agentUpgrade: false },
} satisfies NextConfig
