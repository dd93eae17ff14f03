import { test } from 'vitest'
import { amend } from '#test/engine/amendments/amending.ts'
import { expectText, openDesk } from '#test/support/desk.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'

test('AMD-2 AMD-3: on the eve the chair reads what changes, finds the notice, and owes a new calendar', async () => {
  const terms = { sessionDays: ['wed'], otcDays: [], sessionStart: '10:00' }
  const desk = await openDesk({
    language: 'pl',
    scenario: [
      ...SESSION_DAY,
      { cmd: 'calendar.publish', year: 2017 },
      amend('RPM', '2017-06-14', terms, { announcedOn: undefined, reason: 'Wniosek członków' }),
    ],
  })
  const { page } = desk
  const dialog = page.getByRole('dialog')
  const needsYou = page.getByRole('complementary')
  const duty = (title: string) => needsYou.getByRole('listitem').filter({ hasText: title })

  await expectText(duty('Zapoznaj się z zasadami RPM od 14.06.2017')).toContain('11:00 → 10:00 (uchwała 7/2017)')
  await desk.shot('eve-duties')
  await duty('Zapoznaj się').getByRole('button', { name: 'Przejdź' }).click()
  await expectText(dialog.getByRole('row').filter({ hasText: 'Dni sesyjne' })).toContain('wtorki i czwartki środy')
  await expectText(dialog).toContain('przyjmuje do wiadomości')
  await desk.shot('eve-dialog')
  await dialog.getByRole('button', { name: 'Przyjmij do wiadomości' }).click()
  await dialog.waitFor({ state: 'detached' })
  await duty('Zapoznaj się').waitFor({ state: 'detached' })

  await page.getByRole('link', { name: 'Pozasesyjne' }).click()
  await expectText(page.getByRole('main')).toContain('W kalendarzu nie ma kolejnego.')
  await desk.shot('no-otc-days')

  await expectText(duty('Opublikuj ponownie kalendarz')).toContain('nieaktualny od 14.06.2017')
  await duty('zmiana zasad').getByRole('button', { name: 'Przejdź' }).click()
  await expectText(dialog).toContain('Dotychczas: 11:00. Po zmianie: 10:00.')
  await desk.shot('amendment-notice')
})
