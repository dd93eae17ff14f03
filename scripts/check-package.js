// What can be checked without Electron's binary: electron-builder packs the app around an empty stand-in for it,
// and the packed files are then run with Node.
import assert from 'node:assert/strict'
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildIfStale } from './setup/build.js'
import { ROOT, runTool } from './setup/project.js'
import { script } from './setup/script.js'
import { inScratch, tryOut } from './setup/try-out.js'

const PLATFORMS = ['win32-x64', 'darwin-arm64', 'darwin-x64', 'linux-x64']

/** @type {(folder: string) => string} */
function pack(folder) {
  const standIn = join(folder, 'electron-stand-in')
  mkdirSync(join(standIn, 'resources'), { recursive: true })
  writeFileSync(join(standIn, 'electron'), '')
  const settings = [`-c.electronDist=${standIn}`, `-c.directories.output=${join(folder, 'dist')}`]
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' }
  assert(runTool('electron-builder/cli.js', ['--linux', 'dir', '--x64', ...settings], { env }), 'Packing failed.')
  return join(folder, 'dist/linux-unpacked/resources/app')
}

await script(() =>
  inScratch(async (folder) => {
    buildIfStale()
    const app = pack(folder)
    const workers = globSync('**/*.worker.ts', { cwd: join(ROOT, 'src-main') })
    const needed = [
      JSON.parse(readFileSync(join(app, 'package.json'), 'utf8')).main,
      ...globSync('{out/*/**,resources/**}', { cwd: ROOT }),
      ...workers.map((path) => `out/main/${path.replace(/ts$/, 'js')}`),
      ...PLATFORMS.map((platform) => `node_modules/better-sqlite3/prebuilds/${platform}.node`),
      'out/preload/preload.cjs',
    ]
    const isPacked = (/** @type {string} */ path) => existsSync(join(app, path))
    assert.deepEqual(
      needed.filter((path) => !isPacked(path)),
      [],
      'Files are missing from the package.',
    )
    assert.deepEqual(['src-main', 'test', 'node_modules/electron', 'node_modules/vitest'].filter(isPacked), [])
    console.log(`The packed app has the ${needed.length} files and folders that were looked for, and under Node it`)
    await tryOut(join(app, 'out/main/cli.js'), folder)

    // Most of pdf.js is left out of the package, and only a scan would load the rest.
    const pdfjs = await import(pathToFileURL(join(app, 'node_modules/pdfjs-dist/legacy/build/pdf.mjs')).href)
    const loading = pdfjs.getDocument({ data: new Uint8Array(readFileSync(join(folder, 'form.pdf'))) })
    await (await loading.promise).getPage(1)
    await loading.destroy()
    console.log('  reads a PDF')
  }),
)
