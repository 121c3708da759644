import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['tests/**/*.test.ts'],
    // The default leaves one of two cores idle. Many more would only crowd each other's browsers.
    maxWorkers: Math.min(availableParallelism(), 6),
    // Generous, because picture tests compile their pipelines on a software adapter.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
