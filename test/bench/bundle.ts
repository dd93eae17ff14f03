import { join } from 'node:path'
import { build } from 'vite'
import { QUICK_CALLS } from '../../electron.vite.config.ts'

/**
 * Bundles the trials as the product is bundled, since calls between hundreds of separate modules are slower than what
 * ships. Packages stay outside, so the bundle lies where Node finds them. Returns its path.
 */
export async function bundleTrials(): Promise<string> {
  const outDir = join(import.meta.dirname, '../../out/bench')
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      ssr: join(import.meta.dirname, 'trial.ts'),
      target: 'node24',
      outDir,
      emptyOutDir: true,
      rolldownOptions: { output: QUICK_CALLS },
    },
  })
  return join(outDir, 'trial.js')
}
