import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { BEFORE_THE_FIXING } from '#test/support/market-day.ts'
import { onScreen, openScreen } from '#test/support/on-screen.ts'

test('TIM-2 TIM-3 HALT-6: the calendar shows holidays and changed sessions; a day is changed and a year published', async () => {
  const board = { by: 'board', reason: 'Maintenance' }
  const desk = await openDesk({
    scenario: [
      ...BEFORE_THE_FIXING,
      { cmd: 'session.cancel', ...board, market: 'RPM', date: '2017-06-20' },
      { cmd: 'session.reschedule', ...board, market: 'RIF', date: '2017-06-20', start: '09:00' },
    ],
  })
  const { page } = desk
  const day = (date: string) => page.getByRole('main').getByRole('button', { name: date })
  await openScreen(page, 'Calendar')
  await expectText(day('13.06.2017')).toContain('RPM session RIF session')
  await expectText(day('15.06.2017')).not.toContain('session')
  await day('13.06.2017').press('ArrowDown')
  await expectText(page.getByRole('region', { name: 'Tuesday, 20.06.2017' })).toMatch(
    /RPM Session cancelled.*“Maintenance” · Decided by the Board.*Session moved to 09:00–14:00/,
  )

  await desk.expectAccessible()

  await day('16.06.2017').click()
  await page.getByRole('group', { name: 'RPM' }).getByRole('button', { name: 'Change the day…' }).click()
  await page.getByRole('dialog').getByLabel('Session day').check()
  await expectText(page.getByRole('dialog')).toContain('Decided by the Board')
  await desk.shot('calendar-change')
  await page.getByRole('dialog').getByRole('button', { name: 'Change the day' }).click()
  await expectText(day('16.06.2017')).toContain('RPM session*')
  await page.getByRole('group', { name: 'RPM' }).getByRole('button', { name: 'Cancel the session…' }).click()
  await expectText(page.getByRole('dialog')).toContain('The session of 16.06.2017 in PMOZE_A is cancelled')

  const polish = await desk.newPage({ language: 'pl' })
  await polish.getByRole('link', { name: 'Kalendarz' }).click()
  await polish.getByRole('main').getByRole('button', { name: '20.06.2017' }).click()
  await onScreen(polish).getByText('Sesja odwołana', { exact: true }).first().waitFor()
  await desk.shot('calendar', polish)
  await polish.getByRole('main').getByRole('button', { name: '12.06.2017' }).click()
  await onScreen(polish).getByText('najwcześniej od jutra').waitFor()
  expect(await polish.getByRole('button', { name: 'Zmień dzień…' }).count()).toBe(0)
  for (let month = 6; month <= 12; month++) await polish.getByRole('button', { name: 'Następny miesiąc' }).click()
  await polish.getByRole('button', { name: 'Opublikuj rok 2018…' }).click()
  await polish.getByRole('button', { name: 'Zapisz jako opublikowany' }).click()
  await onScreen(polish).getByText('Rok 2018 opublikowany').waitFor()
})
