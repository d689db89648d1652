import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { LongestFirst } from './test/longest-first.ts';
import { skaml } from './platforms/vite/index.ts';

export default defineConfig({
  plugins: [skaml()],
  test: {
    include: ['test/**/*.test.ts'],
    // Loading Skia and the control set once per worker, not once per file, keeps the suite quick.
    isolate: false,
    maxWorkers: Math.max(2, availableParallelism() - 1),
    sequence: { sequencer: LongestFirst },
    // Real browsers, X servers and file watchers can race on a busy machine. The report marks a test that was retried.
    retry: process.env.CI ? 1 : 0,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
