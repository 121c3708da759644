import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** What `--mode` puts in the environment, since `NAME=value command` is no use in cmd.exe. */
const MODES = { soak: { SOAK: '1' }, firefox: { TWIPS_BROWSER: 'firefox' } };

export default defineConfig(({ mode }) => ({
  resolve: { tsconfigPaths: true },
  test: {
    env: MODES[mode],
    include: ['tests/**/*.test.ts'],
    exclude: mode === 'firefox' ? [] : ['tests/firefox/**'],
    // The default leaves one of two cores idle. Many more would only crowd each other's browsers.
    maxWorkers: Math.min(availableParallelism(), 6),
    // Generous, because picture tests compile their pipelines on a software adapter.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
