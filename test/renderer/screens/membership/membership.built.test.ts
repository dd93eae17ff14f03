import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'
import { onScreen, openScreen } from '#test/support/on-screen.ts'

test('MEM-1 MEM-2 MEM-3: a firm goes from its first application to both markets, begun in English and ended in Polish', async () => {
  const desk = await openDesk({ scenario: SESSION_DAY })
  const { page, host } = desk
  const dialog = page.getByRole('dialog')

  await openScreen(page, 'Members')
  await page.getByRole('link', { name: 'Applications' }).click()
  await page.getByRole('button', { name: 'New applicant…' }).click()
  await dialog.getByLabel('Code').fill('ALFA')
  await dialog.getByLabel('Name').fill('Żuraw <b>{Energia}</b> S.A.')
  await expectText(dialog.getByRole('alert')).toContain('ALFA')
  await dialog.getByLabel('Code').fill('alfa')
  await expectText(dialog).toContain('differs from ALFA (Alfa Energia) only in letter case')
  await dialog.getByLabel('Code').fill('NOWA')
  await dialog.getByLabel('Received at').fill('9:00')
  await desk.shot('applicant')
  await dialog.getByRole('button', { name: 'Record the application' }).click()

  const first = page.getByRole('region', { name: 'Membership of the RIF' })
  await first.getByLabel('Proof of identity').check()
  await first.getByRole('button', { name: 'Approved…' }).click()
  await expectText(dialog.getByRole('alert')).toContain('6 items of the checklist are not ticked')
  await dialog.getByRole('button', { name: 'Cancel' }).click()
  await dialog.waitFor({ state: 'detached' })
  await desk.shot('application')
  await desk.expectAccessible()
  for (const box of await first.getByRole('checkbox').all()) await box.check()
  await first.getByRole('button', { name: 'Approved…' }).click()
  await dialog.getByLabel('Resolution or document no.').fill('12/2017')
  await dialog.getByRole('button', { name: 'Record the resolution' }).click()
  await expectText(first).toMatch(/approved.*09:00.*entered 10:50.*7 of 7.*the Board \(12\/2017\)/)

  await page.getByRole('button', { name: 'Change…' }).click()
  await dialog.getByLabel('VAT number').fill('PL0000000001')
  await dialog.getByRole('button', { name: 'Save' }).click()
  await page.getByRole('button', { name: 'Contact persons…' }).click()
  await dialog.getByLabel('Full name').fill('Ewa Próbna')
  await dialog.getByRole('button', { name: 'Add a person' }).click()
  await dialog.getByLabel('Full name').last().fill('Jan Zmyślony')
  await desk.shot('people')
  await dialog.getByRole('button', { name: 'Save' }).click()
  await expectText(page.getByRole('region', { name: 'The firm' })).toMatch(/PL0000000001.*Ewa Próbna Jan Zmyślony/)
  await page.getByRole('button', { name: 'Apply for admission…' }).click()
  await dialog.getByLabel('On its own account').check()
  await dialog.getByLabel('Proposed first session').fill('19.06.2017')
  await dialog.getByRole('button', { name: 'Record the application' }).click()
  await dialog.waitFor({ state: 'detached' })

  const polish = await desk.newPage({ language: 'pl' })
  const form = polish.getByRole('dialog')
  await polish.getByRole('button', { name: 'Przejdź: Rozpatrz wniosek: NOWA' }).click()
  const second = polish.getByRole('region', { name: 'Dopuszczenie do RIF' })
  await expectText(second).toContain('Na rachunek własny · Proponowana pierwsza sesja: 19.06.2017')
  await expect.poll(() => second.getByRole('checkbox').count()).toBe(10)
  for (const box of await second.getByRole('checkbox').all()) await box.check()
  await desk.shot('admission', polish)
  await second.getByRole('link', { name: 'Przejdź do maklerów' }).click()
  await polish.getByRole('button', { name: 'Dodaj maklera…' }).click()
  await form.getByLabel('Imię i nazwisko').fill('Łucja Wzorcowa')
  await form.getByLabel('Ma zdany egzamin').check()
  await expectText(form.getByRole('alert')).toContain('musi figurować na liście KNF')
  await form.getByLabel('Nr na liście KNF').fill('0001')
  await desk.shot('broker', polish)
  await form.getByRole('button', { name: 'Dodaj maklera' }).click()
  await polish.getByRole('button', { name: 'Powierz nadzór…' }).click()
  await form.getByLabel('Telefon').fill('22 000 00 09')
  await form.getByRole('button', { name: 'Zapisz' }).click()
  await expectText(polish.getByRole('row', { name: 'Łucja Wzorcowa' })).toContain('22 000 00 09')
  await polish.getByRole('button', { name: 'Zmień…' }).click()
  await form.getByLabel('Komórka').fill('600 000 009')
  await form.getByRole('button', { name: 'Zapisz' }).click()
  await expectText(polish.getByRole('row', { name: 'Łucja Wzorcowa' })).toMatch(
    /22 000 00 09 600 000 009.*makler nadzorujący/,
  )
  await desk.shot('brokers', polish)
  const leaver = {
    member: 'NOWA',
    id: 'M-2',
    name: 'Jan Zmyślony',
    bond: 'employee',
    examPassed: true,
    knfLicence: '2',
  }
  await host.request('command', { command: { cmd: 'broker.add', ...leaver } })
  const remove = (name: string) => polish.getByRole('row', { name }).getByRole('button', { name: 'Usuń…' }).click()
  await remove('Łucja Wzorcowa')
  await expectText(form.getByRole('alert')).toContain('nadzorując')
  await form.getByRole('button', { name: 'Anuluj' }).click()
  const leaving = polish.getByRole('row', { name: leaver.name })
  await leaving.getByRole('button', { name: 'Powierz nadzór…' }).click()
  await form.getByLabel('Komórka').fill('600 000 002')
  await desk.shot('supervise', polish)
  await form.getByRole('button', { name: 'Zapisz' }).click()
  await expect.poll(() => polish.getByRole('button', { name: 'Odwołaj z nadzoru…' }).count()).toBe(2)
  await desk.shot('two-supervisors', polish)
  await leaving.getByRole('button', { name: 'Odwołaj z nadzoru…' }).click()
  await form.getByRole('button', { name: 'Zapisz' }).click()
  await leaving.getByRole('button', { name: 'Powierz nadzór…' }).waitFor()
  await remove(leaver.name)
  await form.getByRole('button', { name: 'Usuń maklera' }).click()
  await form.waitFor({ state: 'detached' })
  await expectText(polish.getByRole('table', { name: 'Maklerzy' })).not.toContain(leaver.name)

  const order = {
    cmd: 'order.place',
    member: 'NOWA',
    id: 'n',
    instrument: 'M-07-17',
    side: 'buy',
    quantity: 1,
    price: '159',
  }
  expect(await host.request('command', { command: order })).toMatchObject({ refusal: { code: 'not-admitted' } })
  await polish.getByRole('tab', { name: 'Członkostwo' }).click()
  await second.getByRole('button', { name: 'Przyjęcie…' }).click()
  await form.getByRole('button', { name: 'Zapisz uchwałę' }).click()
  await onScreen(polish).getByText('Dopuszczony do działania na RIF').waitFor()
  expect(await host.request('command', { command: order })).toMatchObject({ ok: true })
  await desk.shot('admitted', polish)
  await polish.getByRole('button', { name: 'Dopuść do RPM…' }).click()
  await form.getByLabel('Kod RŚP').fill('R-909')
  await form.getByRole('button', { name: 'Dopuść' }).click()
  await polish.getByRole('tab', { name: 'Rejestr' }).waitFor()
  await second.getByRole('button', { name: 'Załącznik nr 2' }).click()
  await form.getByRole('heading', { name: 'Wniosek o dopuszczenie do działania na RIF' }).first().waitFor()

  await form.getByRole('button', { name: 'Zamknij' }).first().click()

  await polish.getByRole('button', { name: 'Wniosek o zmianę zakresu…' }).click()
  await form.getByLabel('Proponowana pierwsza sesja').fill('03.07.2017')
  await expectText(form).toContain('ma już właśnie taki zakres')
  await form.getByLabel('Na rachunek klientów').check()
  await desk.shot('scope', polish)
  await form.getByRole('button', { name: 'Zapisz wniosek' }).click()
  await polish.getByRole('button', { name: 'Odmowa…' }).click()
  await form.getByLabel('Uzasadnienie').fill('Brak zezwolenia')
  await form.getByRole('button', { name: 'Zapisz uchwałę' }).click()
  await expectText(polish.getByRole('region', { name: 'Zmiana zakresu działalności' })).toMatch(
    /odrzucony.*Brak zezwolenia/,
  )
  await expectText(second).toContain('przyjęty')
  await desk.shot('change-refused', polish)

  await openScreen(page, 'Members')
  await desk.shot('members-list')
  await page.getByRole('link', { name: 'Applications' }).click()
  await expectText(page.getByRole('row', { name: 'Admission to the RIF' })).toContain('10 / 10 approved')
  await expectText(page.getByRole('row', { name: 'Change of scope' })).toContain('refused')
  await desk.shot('applications')
})
