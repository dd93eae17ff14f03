import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { LongestFirst } from './test/support/longest-first.ts'

/** These drive the build in `out/`: the desk in Chromium, and the installed program as a process. */
const ON_THE_BUILD = 'test/**/*.built.test.ts'
/** It mocks Electron under the build. */
const BUILT_SHELL = 'test/hosts/electron-stand-in.built.test.ts'
/** These need Vite, for JSX or a mocked module, or change their whole process. */
const APART = ['test/**/*.test.tsx', 'test/renderer/**/*.test.ts', 'test/hosts/electron-*.test.ts']

const BUILD_FIRST = 'test/support/build-first.ts'
const EACH_FILE = 'test/support/each-file.ts'

const each = (seconds: number) => ({
  testTimeout: seconds * 1000,
  hookTimeout: seconds * 1000,
  expect: { poll: { timeout: 30_000 } },
  setupFiles: [EACH_FILE],
  unstubEnvs: true,
})

/** Node loads the source itself, once for all the files of a worker. */
const SHARING_A_PROCESS = {
  isolate: false,
  experimental: { viteModuleRunner: false, nodeLoader: false },
  globalSetup: BUILD_FIRST,
  setupFiles: ['test/support/built-workers.ts', EACH_FILE],
}

export default defineConfig({
  test: {
    // One more than the cores, since tests also wait: for a disk, a redraw or a time limit.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    // Every job in a folder is a process, which would compile the engine anew.
    env: { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules/.cache/compiled') },
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [ON_THE_BUILD, ...APART],
          ...each(180),
          ...SHARING_A_PROCESS,
        },
      },
      { test: { name: 'apart', include: APART, exclude: [ON_THE_BUILD], ...each(180) } },
      { test: { name: 'built-apart', include: [BUILT_SHELL], globalSetup: BUILD_FIRST, ...each(240) } },
      {
        test: {
          name: 'built',
          include: [ON_THE_BUILD],
          exclude: [BUILT_SHELL],
          ...each(240),
          ...SHARING_A_PROCESS,
        },
      },
    ],
  },
})
