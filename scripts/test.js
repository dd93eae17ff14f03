import { buildIfStale } from './setup/build.js'
import { ensureChromium, HEADLESS_SHELL } from './setup/chromium.js'
import { ensureFaxTools } from './setup/fax-tools.js'
import { runTool } from './setup/project.js'
import { script } from './setup/script.js'

await script(async (args) => {
  buildIfStale()
  ensureFaxTools()
  const env = { ...process.env, PARKIET_CHROMIUM: await ensureChromium(HEADLESS_SHELL) }
  if (!runTool('vitest/vitest.mjs', ['run', ...args], { env, stdio: 'inherit' })) process.exitCode = 1
})
