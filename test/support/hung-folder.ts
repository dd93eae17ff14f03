import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder } from './temp.ts'

/** A folder that can stop answering, for the processes that are started with `env`, and for those that they start. */
export function hangingShare() {
  const folder = join(tempFolder(), 'share')
  mkdirSync(folder)
  const hook = new URL('hang-hook.ts', import.meta.url).href
  return {
    folder,
    env: { NODE_OPTIONS: `--import=${hook}`, PARKIET_TEST_SHARE: folder },
    hang: () => writeFileSync(`${folder}.hung`, ''),
    answer: () => rmSync(`${folder}.hung`),
  }
}
