// Makes the manual's pictures: in docs/manual, or in the folder that the first argument names.
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { ensureChromium } from '../../scripts/setup/chromium.js'
import { ROOT } from '../../scripts/setup/project.js'
import { aDrill, twoDays } from './scenes.ts'
import { Studio } from './studio.ts'

const browser = await chromium.launch({
  executablePath: await ensureChromium(),
  // Text without coloured fringes scales better and makes smaller files.
  args: ['--disable-gpu', '--disable-lcd-text'],
})
try {
  for (const scene of [twoDays, aDrill]) {
    const studio = new Studio(browser, process.argv[2] ?? join(ROOT, 'docs/manual'))
    await scene(studio).finally(() => studio.close())
  }
} finally {
  await browser.close()
}
