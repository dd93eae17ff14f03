import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

/** These drive the build in `out/`: the desk in Chromium, and the installed program as a process. */
const ON_THE_BUILD = ['test/**/*.built.test.ts']

export default defineConfig({
  test: {
    // A browser test also keeps a host and a Chromium busy.
    maxWorkers: Math.min(availableParallelism(), 4),
    // Every job in a folder is a process, which would compile the engine anew.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules/.cache/compiled') },
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: ON_THE_BUILD,
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
      {
        test: {
          name: 'built',
          include: ON_THE_BUILD,
          globalSetup: 'test/support/build-first.ts',
          testTimeout: 240_000,
          hookTimeout: 240_000,
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
})
