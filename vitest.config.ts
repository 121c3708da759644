import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['tests/**/*.test.ts'],
    // Generous, because picture tests compile their pipelines on a software adapter.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
