import { runChecks } from './setup/checks.js'
import { SetupError } from './setup/project.js'
import { script } from './setup/script.js'

await script(() => {
  const failed = runChecks().filter(({ passed }) => !passed)
  if (failed.length > 0) throw new SetupError(`Failed: ${failed.map(({ name }) => name).join(', ')}.`)
})
