import { defineConfig } from 'vitest/config';

// These tests need what `.ci/run` installs: libretro cores, compilers and Chromium.
export default defineConfig({
  test: {
    include: ['harness/**/*.integration.test.ts'],
    setupFiles: ['specs/setup.ts'],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
