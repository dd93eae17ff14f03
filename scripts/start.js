import { buildIfStale } from './setup/build.js'
import { runTool } from './setup/project.js'
import { script } from './setup/script.js'

const NEEDS_NO_WINDOW = /^(--browser|--no-open|--port|--help|-h)\b/

await script(async (args) => {
  buildIfStale()
  const { electronBinary, hasDisplay } = await import('../src-main/hosts/cli/window.ts')
  if (hasDisplay() && !args.some((arg) => NEEDS_NO_WINDOW.test(arg))) {
    if (!electronBinary()) console.error('Fetching Electron…')
    // If this fails, the desk says so in one line and goes to the browser.
    runTool('electron/install.js', [], { stdio: 'ignore', timeout: 10 * 60_000 })
  }
  await import(new URL('../out/main/cli.js', import.meta.url).href)
})
