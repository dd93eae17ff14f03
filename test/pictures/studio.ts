import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import { createRehearsal } from '#main/rehearsal/create.ts'
import type { Plan } from '#main/rehearsal/plan.ts'
import type { Language, Message } from '#shared/text/message.ts'
import { Host } from '#test/support/host.ts'
import { makeFolder, removeFolder } from '#test/support/temp.ts'

const LOCALES = { en: 'en-GB', pl: 'pl-PL' }
const STILL_MS = 400

/** Brings a page to the moment of its picture. `say` picks the page's language. */
export type Pose = (page: Page, say: (words: Pick<Message, Language>) => string) => Promise<unknown>

export const warsaw = (summerTime: string): number => Date.parse(`${summerTime}+02:00`)

/** One rehearsal on the built desk, photographed in both languages. */
export class Studio {
  readonly host = new Host(makeFolder())
  readonly #browser: Browser
  readonly #manual: string

  constructor(browser: Browser, manual: string) {
    this.#browser = browser
    this.#manual = manual
  }

  async open(plan: Plan): Promise<void> {
    await createRehearsal(this.host.file, plan)
    await this.host.start()
  }

  async close(): Promise<void> {
    await this.host.kill()
    removeFolder(this.host.folder)
  }

  async skipTo(summerTime: string): Promise<void> {
    await this.host.request('clock.skip', { to: warsaw(summerTime) })
  }

  async run(...commands: object[]): Promise<void> {
    for (const command of commands) {
      const answer = (await this.host.request('command', { command })) as { ok: boolean }
      assert(answer.ok, `${JSON.stringify(command)}: ${JSON.stringify(answer)}`)
    }
  }

  async deliverNotices(): Promise<void> {
    const { result } = (await this.host.request('command', { command: { cmd: 'show.duties' } })) as {
      result: { duties: { kind: string; subject: string }[] }
    }
    const owed = result.duties.filter(({ kind }) => kind === 'deliver-notice')
    await this.run(...owed.map(({ subject }) => ({ cmd: 'notice.deliver', notice: Number(subject), via: 'email' })))
  }

  async picture(name: string, route: string, pose?: Pose): Promise<void> {
    for (const language of ['en', 'pl'] as const) {
      const page = await this.#browser.newPage({
        viewport: { width: 1366, height: 768 },
        locale: LOCALES[language],
        reducedMotion: 'reduce',
      })
      await page.addInitScript(`localStorage['parkiet.welcomed'] = 'yes'`)
      await page.goto(`${this.host.url}#/${route}`)
      await page.getByRole('main').getByRole('heading').first().waitFor()
      await pose?.(page, (words) => words[language])
      const text = await settledText(page)
      for (const secret of [this.host.folder, new URL(this.host.url).host]) {
        assert(!text.includes(secret), `The picture “${name}” shows ${secret}`)
      }
      const path = join(this.#manual, language, 'pictures', `${name}.png`)
      await page.screenshot({ path, animations: 'disabled' })
      await page.close()
      shrink(path)
    }
    console.log(name)
  }
}

/** The page's text and what its fields hold, once they have stopped changing. */
async function settledText(page: Page): Promise<string> {
  for (let before = ''; ;) {
    await page.waitForTimeout(STILL_MS)
    const text = await page.evaluate(() =>
      [document.body.innerText, ...[...document.querySelectorAll('input')].map(({ value }) => value)].join('\n'),
    )
    if (text === before) return text
    before = text
  }
}

/** With ImageMagick, a palette makes the file a third of its size. */
function shrink(path: string): void {
  const { status } = spawnSync('mogrify', ['+dither', '-colors', '255', '-strip', '-define', 'png:format=png8', path])
  if (status !== 0) console.error(`Without ImageMagick’s mogrify, ${path} keeps its full size.`)
}
