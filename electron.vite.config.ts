import { globSync } from 'node:fs'
import { resolve } from 'node:path'
import { defineConfig } from 'electron-vite'
import { build, type Plugin } from 'vite'
import { PAGE_POLICY } from './src-shared/api/content-security-policy.ts'

/** Each matching file becomes an entry of the build, under the name that `nameOf` gives its path. */
function entries(folder: string, pattern: string, nameOf: (path: string) => string): Record<string, string> {
  const paths = globSync(pattern, { cwd: folder }).map((path) => path.replaceAll('\\', '/'))
  return Object.fromEntries(paths.map((path) => [nameOf(path), resolve(folder, path)]))
}

const withoutExtension = (path: string): string => path.replace(/\.\w+$/, '')

/** Before any schema is made; otherwise zod probes for `eval`, which the policy reports. */
const NO_EVAL = 'globalThis.__zod_globalConfig??={jitless:true};'

const pagePolicy: Plugin = {
  name: 'parkiet:page-policy',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: PAGE_POLICY } }],
}

/** The outage pack's HTML file carries its whole program, so that is built apart, as one script. */
const offlineForm: Plugin = {
  name: 'parkiet:offline-form',
  apply: 'build',
  async closeBundle() {
    await build({
      configFile: false,
      logLevel: 'warn',
      build: {
        target: 'es2023',
        outDir: 'out/renderer',
        emptyOutDir: false,
        rolldownOptions: {
          input: resolve('src-renderer/offline-form/main.tsx'),
          output: { format: 'iife', entryFileNames: 'offline-form.js', postBanner: NO_EVAL },
        },
      },
    })
  },
}

/** Calls are quicker within one file than between two, and to a `const` than to the `var` that Vite would make of it. */
export const QUICK_CALLS = {
  codeSplitting: { groups: [{ name: 'engine', test: /src-main[\\/]engine[\\/]/ }] },
  topLevelVar: false,
}

export default defineConfig({
  main: {
    build: {
      target: 'node24',
      // Every command needs these, and their hundreds of small files are slow to load one by one.
      externalizeDeps: { exclude: ['commander', 'intl-messageformat', 'temporal-polyfill', 'zod'] },
      license: { fileName: 'licences.md' },
      rolldownOptions: {
        input: {
          index: resolve('src-main/hosts/electron/main.ts'),
          cli: resolve('src-main/hosts/cli/main.ts'),
          // locations.ts finds files relative to itself: as an entry, beside flat chunks, it stays at the top.
          locations: resolve('src-main/locations.ts'),
          ...entries('src-main', '**/*.worker.ts', withoutExtension),
        },
        output: { chunkFileNames: '[name]-[hash].js', ...QUICK_CALLS },
      },
    },
  },
  preload: {
    build: {
      // A sandboxed preload is one CommonJS file that can require nothing but Electron.
      externalizeDeps: false,
      rolldownOptions: { input: resolve('src-main/hosts/electron/preload.ts'), output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [pagePolicy, offlineForm],
    worker: { format: 'es' },
    build: {
      // Beside the window, the desk is opened in whatever browser the user has.
      target: 'es2023',
      minify: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
      license: { fileName: 'licences.md' },
      rolldownOptions: {
        input: entries('src-renderer', '*.html', withoutExtension),
        output: { postBanner: NO_EVAL },
        // A screen's index only re-exports, so a page loads just the files that it takes from one.
        treeshake: { moduleSideEffects: [{ test: /screens[\\/][\w-]+[\\/]index\.ts$/, sideEffects: false }] },
        checks: { moduleLevelDirective: false },
      },
    },
  },
})
