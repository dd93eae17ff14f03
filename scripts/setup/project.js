import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** A step of the set-up that failed. Its message says what to do, so no stack trace is shown. */
export class SetupError extends Error {}

/**
 * Runs a package's script with this Node, in the project's folder.
 * @param {string} script its path in node_modules
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {boolean} whether it succeeded
 */
export function runTool(script, args, options) {
  const command = [join(ROOT, 'node_modules', script), ...args]
  return spawnSync(process.execPath, command, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options }).status === 0
}
