import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{specs,harness}/**/*.test.ts'],
    exclude: ['**/*.integration.test.ts'],
    setupFiles: ['specs/setup.ts'],
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 300_000,
    coverage: {
      include: ['model/**'],
      reporter: ['text-summary', 'json-summary'],
      thresholds: { lines: 90 },
    },
  },
});
