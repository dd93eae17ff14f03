// Runs the TypeScript program that the first argument names, after the set-up and the build.
import { spawnSync } from 'node:child_process'
import { buildIfStale } from './setup/build.js'
import { script } from './setup/script.js'

await script((args) => {
  buildIfStale()
  process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1
})
