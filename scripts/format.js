import { runTool } from './setup/project.js'
import { script } from './setup/script.js'

await script((args) => {
  if (!runTool('oxfmt/bin/oxfmt', args)) process.exitCode = 1
})
