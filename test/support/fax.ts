import { execFile } from 'node:child_process'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { makeFolder, removeFolder } from './temp.ts'

const run = promisify(execFile)

/** A PDF after a bad fax line, as a TIFF. The seed sets the skew and the darkness; an odd one turns it upside down. */
export async function throughFax(pdf: Uint8Array, seed: number): Promise<Buffer> {
  const folder = makeFolder()
  const [sent, received] = [join(folder, 'sent.pdf'), join(folder, 'received.tif')]
  try {
    await writeFile(sent, pdf)
    await run('bash', [join(import.meta.dirname, 'fax.sh'), sent, received, String(seed)])
    return await readFile(received)
  } finally {
    removeFolder(folder)
  }
}
