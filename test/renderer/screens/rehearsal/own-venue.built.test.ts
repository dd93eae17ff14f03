import { expect, test } from 'vitest'
import { OPENED_ON, OTHER_VENUE } from '#test/rehearsal/other-venue.ts'
import { expectAccessible, shot } from '#test/support/browser.ts'
import { expectText } from '#test/support/desk.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive } from '#test/support/live.ts'

test('a drill and a free rehearsal are played on the live venue, from an instructor’s price, in Polish', async () => {
  const live = await openLive(`${OPENED_ON}T06:00`, OTHER_VENUE.slice(1))
  const { page } = await openDeskOn(live, { language: 'pl' })
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog').last()
  const openDrills = () => page.getByRole('navigation').getByRole('link', { name: 'Próby' }).click()
  await signInAt(page, 'chair')
  await openDrills()
  await main.getByLabel('Giełda do ćwiczeń').selectOption('live')
  await expectText(main).toContain('60 członków pod zmyślonymi nazwami i 7 instrumentów')
  await shot(page, 'own-venue-drills')

  await main.getByRole('button', { name: 'Kursy i nazwy…' }).click()
  await dialog.getByLabel('ZIEL', { exact: true }).fill('142,50')
  await dialog.getByLabel('BIAL').fill('2350000')
  await dialog.getByRole('button', { name: 'Zapisz' }).click()
  await expectText(dialog).toContain('Od 0,01 do 100 000,00')
  await shot(page, 'own-venue-prices')
  await expectAccessible(page)
  await dialog.getByLabel('BIAL').fill('2350')
  await dialog.getByRole('button', { name: 'Zapisz' }).click()
  await dialog.waitFor({ state: 'detached' })

  await main.getByRole('button', { name: 'Rozpocznij: Zarząd skraca sesję' }).click()
  await expectText(main).toContain('Dzień pon. 09.03.2026')
  await shot(page, 'own-venue-briefing')
  const { state } = live.workstation.venues.at(-1)!
  expect(state.members.get('JAWOR')!.details.name).toBe('Jawor Energia S.A.')
  expect(state.instruments.get('ZIEL')!.last! / 142_50).toBeCloseTo(1, 1)
  await page.getByRole('button', { name: 'Następne zdarzenie' }).click()
  const inbox = page.getByRole('region', { name: 'Skrzynka' })
  await inbox.getByText('Uchwała: wcześniejsze zamknięcie RPM').click()
  await expectText(main).toContain('kończy się o 12:05')
  await shot(page, 'own-venue-letter')

  await openDrills()
  await main.getByRole('button', { name: 'Nowa próba…' }).click()
  await expectText(dialog).toContain('sesje są w poniedziałki i środy')
  await expect.poll(() => dialog.getByLabel('Przejmujesz sesję o').inputValue()).toBe('09:55')
  await shot(page, 'own-venue-new')
  await dialog.getByRole('button', { name: 'Rozpocznij' }).click()
  await dialog.waitFor({ state: 'detached' })
  await expectText(main).toContain('ZIEL-B')
  await shot(page, 'own-venue-today')
  expect(live.venue.state.counters.order).toBe(0)
})
