import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import type { TerminalStatus } from '#shared/api/terminal-server.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { button, go } from '#test/support/on-screen.ts'
import { FUTURE } from '#test/support/scenarios.ts'
import { oldFiguresIn } from './old-figures.ts'
import { DATES, FOUNDING, FROM_MIDWEEK, TO_MIDWEEK } from './week.ts'

/** Counts the page's calls that are not answered yet. */
const COUNT_CALLS = `
  globalThis.unanswered = new Set()
  const { send } = WebSocket.prototype
  WebSocket.prototype.send = function (text) {
    const { type, id } = JSON.parse(text)
    if (type === 'unsubscribe') unanswered.delete(id)
    else unanswered.add(id)
    this.onAnswer ??= ({ data }) => [JSON.parse(data)].flat().forEach((each) => unanswered.delete(each.id))
    this.addEventListener('message', this.onAnswer)
    send.call(this, text)
  }`

/** The page's words and tooltips once it has all its data. An axis has whole hours, whatever the rules. */
const wordsOf = (page: Page) =>
  page.evaluate<string>(`(async () => {
    for (let quietFrames = 0; quietFrames < 3; ) {
      await new Promise(requestAnimationFrame)
      // A screen or a tab is empty until its code has been fetched.
      const isDrawn = document.querySelector('main h1') && !document.querySelector('.loading, [role=tabpanel]:empty')
      quietFrames = isDrawn && unanswered.size === 0 ? quietFrames + 1 : 0
    }
    const copy = document.body.cloneNode(true)
    for (const axis of copy.querySelectorAll('svg, .today-axis')) axis.remove()
    // COV-5: the deadline for the clearing house's figures is no amendable term.
    for (const row of copy.querySelectorAll('li')) if (/limits and holdings|limity i stany|house’s figures|dane z Izby/.test(row.textContent)) row.remove()
    for (const element of copy.querySelectorAll('*')) element.append(' ' + element.title + ' ')
    return copy.textContent.replaceAll(/\\s+/g, ' ')
  })()`)

async function wordsOfEachTab(page: Page): Promise<string> {
  let words = await wordsOf(page)
  const tabs = page.getByRole('tab')
  for (let index = 1; index < (await tabs.count()); index++) {
    await tabs.nth(index).dispatchEvent('click')
    words += await wordsOf(page)
  }
  return words
}

async function walk(page: Page, routes: string[]): Promise<Map<string, string>> {
  const seen = new Map<string, string>()
  for (const route of routes) {
    await go(page, route)
    if (route === 'journal') await page.getByRole('main').getByRole('row').nth(1).waitFor()
    seen.set(route, await wordsOfEachTab(page))
  }
  expect([...seen].flatMap(([route, words]) => oldFiguresIn(words).map((found) => `${route}: ${found}`))).toEqual([])
  return seen
}

test('AMD-4: in a week in which every term is amended, no screen of the desk or the terminal has an old figure', async () => {
  const prepare = async (page: Page) => {
    await page.addInitScript(COUNT_CALLS)
  }
  const desk = await openDesk({ scenario: [...FOUNDING, ...TO_MIDWEEK], language: 'pl', prepare })
  const { page, host } = desk
  const links = page.getByRole('navigation', { name: 'Ekrany' }).getByRole('link')
  await links.first().waitFor()
  const screens = await links.evaluateAll((all) => all.map((link) => link.getAttribute('href')!.slice(2)))
  // Rules sets the rulebooks' values beside those in force, and the drills are about days of their own.
  const ofTheWeek = screens.filter((route) => route !== 'rules' && route !== 'rehearsal')
  const cases = ['otc/F-3', 'error-trades/B-1', 'error-trades/B-2', 'shortfalls/N-1', 'suspensions/Z-1']
  const midweek = await walk(page, [...ofTheWeek, ...cases, `markets/${FUTURE}`])
  expect(midweek.get('today')).toMatch(/ostatnia zmiana zasad: uchwała 43\/2017.*09:43–14:13/)
  expect(midweek.get('otc/F-3')).toContain('777 000 praw (777 toe) (uchwała 41/2017)')
  expect(midweek.get('error-trades/B-2')).toContain('termin 19 minut (uchwała 43/2017)')
  expect(midweek.get(`markets/${FUTURE}`)).toMatch(/±3,7%.*uchwała 43\/2017/)
  await go(page, `markets/${FUTURE}`)
  await page.getByRole('figure', { name: 'Widełki' }).waitFor()
  await desk.shot('amended-bands-pl')

  const dialog = page.getByRole('dialog')
  await page.getByRole('button', { name: /^Zawieś…/ }).click()
  await dialog.getByLabel('Uzasadnienie').fill('Awaria')
  await expectText(dialog).toContain('Zawieszenie może trwać do 7 godzin (uchwała 41/2017)')
  await desk.shot('amended-suspension-pl')
  await dialog.locator('.rule-link').first().click()
  await expectText(dialog.filter({ hasText: 'HALT-2' })).toMatch(/Na RPM do 7 godzin.*uchwała 41\/2017, od 01.06.2017/)
  await desk.shot('amended-rule-pl')

  await host.request('terminals.set', { settings: { port: 0, network: null } })
  const { url } = (await host.view('terminals.door', {})) as TerminalStatus
  const terminal = await desk.newPage({ url: url!, language: 'en' })
  await terminal.getByRole('combobox').selectOption('GAMA')
  await button(terminal, 'Start trading').click()
  await terminal.getByRole('tab').first().waitFor()
  const words = await wordsOfEachTab(terminal)
  expect(oldFiguresIn(words)).toEqual([])
  expect(words).toContain('on Tuesdays and Wednesdays, from 09:43 and before 14:13 (resolution 41/2017)')
  await Promise.all([terminal.close(), page.close()])

  await host.stop()
  await host.seed(FROM_MIDWEEK)
  await host.start()
  const friday = await desk.newPage({ language: 'en' })
  await friday.getByRole('navigation', { name: 'Screens' }).waitFor()
  const days = await walk(friday, [...DATES.map((date) => `day/${date}`), 'today', 'error-trades/B-2', 'journal'])
  expect(days.get(`day/${DATES[0]}`)).toMatch(/RPM: session day.*Rules as last amended by resolution 43\/2017/)
})
