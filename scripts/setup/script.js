import { onNewEnoughNode } from '../../bin/node-runtime.js'
import { installIfStale } from './install.js'
import { SetupError } from './project.js'

/**
 * Runs one of the npm scripts, in a fresh clone too: on a Node that is new enough, with the packages installed.
 * @param {(args: string[]) => unknown} main
 * @returns {Promise<void>}
 */
export function script(main) {
  return onNewEnoughNode(async () => {
    try {
      installIfStale()
      await main(process.argv.slice(2))
    } catch (error) {
      if (!(error instanceof SetupError)) throw error
      console.error(error.message)
      process.exitCode = 2
    }
  })
}
