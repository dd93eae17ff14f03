import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { confirmByKey } from '#test/support/keyboard.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'
import { inBanners, onScreen } from '#test/support/on-screen.ts'

const SUSPEND = { cmd: 'trading.suspend', id: 'Z-1', market: 'RPM', ground: 'technical', reason: 'Fault' }

test('an urgent duty sounds and notifies, and its events do not move the row under the pointer', async () => {
  const { page, host } = await openDesk({ scenario: SESSION_DAY })
  const firstEvent = page.getByRole('table', { name: 'Latest events' }).locator('tbody tr').first()
  await page.getByRole('heading', { name: 'Today' }).click()
  await page.evaluate(`
    window.heard = []
    document.hasFocus = () => false
    OscillatorNode.prototype.start = OscillatorNode.prototype.stop = () => heard.includes('sound') || heard.push('sound')
    window.Notification = class extends EventTarget {
      static permission = 'granted'
      constructor(title, { body }) { super(); heard.push(title + ': ' + body) }
    }; undefined`)
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 3_600_000)
  const { x, y } = (await firstEvent.boundingBox())!
  await page.mouse.move(x + 50, y + 60)
  await page.mouse.move(x + 60, y + 70)

  await host.request('command', { command: SUSPEND })
  // The page's time passes only just after the pointer has moved, so however slow the machine, it is still aiming.
  let nudges = 0
  async function rowsHeldBack() {
    await page.mouse.move(x + 61 + (nudges++ % 2), y + 70)
    await page.clock.runFor(1000)
    return onScreen(page).getByText('2 new rows').count()
  }
  await expect.poll(rowsHeldBack).toBe(1)
  expect(await firstEvent.innerText()).toContain('Trade 1')
  await page.clock.resume()
  await expect
    .poll(() => page.evaluate('heard'))
    .toEqual([
      'sound',
      expect.stringMatching(/^Rehearsal · Needs you: Deliver the notice: suspension of trading \(.+, from \d/),
    ])
  await page.mouse.move(0, 0)
  await expect.poll(() => firstEvent.innerText()).toContain('Notice 1 is drafted')
})

test('a decision waits until its consequence is shown; if its answer is lost it is confirmed again, and recorded once', async () => {
  const { page, host } = await openDesk({ scenario: SESSION_DAY })
  let isCut = false
  const previews = Promise.withResolvers<void>()
  await page.routeWebSocket(/\/ws/, (socket) => {
    const server = socket.connectToServer()
    let commandId: number | undefined
    socket.onMessage((text) => {
      const { id, name } = JSON.parse(String(text))
      if (name === 'command' && !isCut) commandId = id
      if (name === 'preview') void previews.promise.then(() => server.send(text))
      else server.send(text)
    })
    server.onMessage((text) => {
      if (JSON.parse(String(text)).id !== commandId) return socket.send(text)
      isCut = true
      void socket.close()
    })
  })
  await page.reload()
  await page.getByRole('button', { name: 'Suspend…' }).click()
  await page.getByLabel('Reason').fill('Fault')
  await page.keyboard.press('Enter')
  previews.resolve()
  await onScreen(page).getByText('Nothing is recorded yet.').waitFor()
  expect(await host.view('suspensions', {})).toEqual([])

  await confirmByKey(page)
  await onScreen(page).getByText('check whether this was recorded').waitFor()
  await inBanners(page).getByText('No connection to the venue').waitFor({ state: 'detached' })
  await page.getByRole('button', { name: 'Suspend trading' }).click()
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  expect(await host.view('suspensions', {})).toMatchObject([{ status: 'active', imposed: { reason: 'Fault' } }])
})

test('an auditor reads a suspension and its notice, and is offered nothing that would change them', async () => {
  const listing = { cmd: 'instrument.list', code: 'PMOZE_A', rulebook: 'oze' }
  const { page } = await openDeskOn(await openLive('2017-06-13 10:00', [listing, SUSPEND]))
  const main = page.getByRole('main')
  await signInAt(page, 'auditor')
  await page.getByRole('button', { name: 'Go to: Deliver the notice' }).click()
  await expectText(main).toMatch(/Fault.*KNF owed/)
  await expect.poll(() => main.getByRole('button').allInnerTexts()).toEqual(['§47a.3', 'Letter', 'E-mail draft'])
  await page.getByRole('button', { name: 'Suspend…' }).waitFor({ state: 'detached' })
  await page.keyboard.press('Control+k')
  await page.getByRole('combobox').fill('suspen')
  await expect
    .poll(() => page.locator('[role=group]:not([aria-label=Manual]) > [role=option]').allInnerTexts())
    .toEqual(['Suspensions', 'Search the journal for “suspen”'])
})
