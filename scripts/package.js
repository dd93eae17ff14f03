import { buildIfStale } from './setup/build.js'
import { runTool } from './setup/project.js'
import { script } from './setup/script.js'

await script((args) => {
  buildIfStale()
  if (!runTool('electron-builder/cli.js', ['--publish', 'never', ...args])) process.exitCode = 1
})
