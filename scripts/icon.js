// Draws resources/icons/icon.png from icon.svg. The installers' formats are made from the PNG when packaging.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureChromium } from './setup/chromium.js'
import { ROOT } from './setup/project.js'
import { script } from './setup/script.js'

await script(async () => {
  const { chromium } = await import('playwright-core')
  const browser = await chromium.launch({ executablePath: await ensureChromium() })
  const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } })
  await page.setContent(`<body style="margin:0">${readFileSync(join(ROOT, 'resources/icons/icon.svg'), 'utf8')}`)
  await page.screenshot({ path: join(ROOT, 'resources/icons/icon.png'), omitBackground: true })
  await browser.close()
})
