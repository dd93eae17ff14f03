import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import readExcelFile from 'read-excel-file/node'
import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { readPdf } from '#test/support/pdf.ts'
import { addQuietDrill } from '#test/support/quiet-drill.ts'
import { SESSION_DAY } from '#test/support/session-day.ts'
import { tempFolder } from '#test/support/temp.ts'

test('in Polish, a trainee sits an exam, and an instructor makes a course, certifies, checks and exports', async () => {
  const desk = await openDesk({ scenario: SESSION_DAY, language: 'pl' })
  const { page } = desk
  const main = page.getByRole('main')
  const dialog = page.getByRole('dialog')
  const inbox = page.getByRole('region', { name: 'Skrzynka' })
  const press = (name: string, within = main) =>
    within.getByRole('button', { name, exact: true, disabled: false }).click()
  async function leaveDialog() {
    await dialog.getByRole('button', { name: 'Zamknij' }).first().click()
    await dialog.waitFor({ state: 'detached' })
  }
  addQuietDrill(join(desk.host.folder, 'home'), 'quiet', 'Spokojny poranek')

  await page.getByRole('navigation').getByRole('link', { name: 'Próby' }).click()
  await main.getByLabel('Osoba szkolona').fill('Żaneta Próbna')
  await main.getByLabel('Zdawaj jako egzamin').check()
  await desk.shot('training-drills')
  await press('Rozpocznij: Spokojny poranek')
  await expectText(main).toMatch(/Żaneta Próbna.*Jak działa egzamin/i)
  await desk.shot('training-briefing')
  await press('Przejmij sesję')
  await page.getByRole('button', { name: 'Zatrzymaj zegar', disabled: true }).waitFor()
  await expectText(inbox).toContain('Egzamin')
  expect(await inbox.getByRole('button', { name: 'Podpowiedź' }).count()).toBe(0)
  await press('Zakończ ćwiczenie', inbox)
  await press('Zakończ ćwiczenie', dialog)
  await expectText(main).toMatch(/Zaliczone.*Żaneta Próbna.*Egzamin.*podpowiedzi: 0, pauzy: 0, cofnięcia: 0/)
  await desk.shot('training-debrief')
  await press('Zaświadczenie')
  await expectText(dialog).toMatch(/Żaneta Próbna ma zaliczony .* egzamin „Spokojny poranek”/)
  await desk.shot('training-exam-certificate')
  await leaveDialog()

  await main.getByRole('link', { name: 'Wróć' }).click()
  await main.getByRole('tab', { name: 'Programy szkoleń' }).click()
  await press('Nowy program…')
  await dialog.getByLabel('Nazwa').fill('Program podstawowy')
  await dialog.getByLabel('Spokojny poranek').check()
  await desk.shot('training-course-dialog')
  await press('Zapisz', dialog)
  await expectText(main).toContain('Żaneta Próbna Przeszkolenie ważne do')
  await desk.shot('training-course')
  await press('Zaświadczenie: Żaneta Próbna')
  const [saved] = await Promise.all([page.waitForEvent('download'), press('Zapisz jako PDF', dialog)])
  expect((await readPdf(readFileSync(await saved.path()))).text).toContain('ćwiczeń programu „Program podstawowy”')
  await desk.shot('training-certificate')
  await leaveDialog()

  await press('Czynności')
  await page.getByRole('menuitem', { name: 'Zmień…' }).click()
  await press('Zaznacz wszystkie', dialog)
  await press('Zapisz', dialog)
  await expectText(main).toMatch(/Żaneta Próbna 1 z \d+/)
  await desk.shot('training-course-wide')
  await desk.expectAccessible()
  await press('Zestawienie szkoleń')
  await expectText(dialog).toMatch(/Żaneta Próbna 1 z \d+/)
  await desk.shot('training-sheet')
  const [workbook] = await Promise.all([page.waitForEvent('download'), press('Zapisz jako XLSX', dialog)])
  const sheets = await readExcelFile(readFileSync(await workbook.path()))
  expect(
    sheets
      .find(({ sheet }) => sheet === 'Zapisy szkoleń')
      ?.data.at(-1)
      ?.slice(1, 6),
  ).toEqual(['Żaneta Próbna', 'Spokojny poranek', 'Egzamin', 'Zaliczone', 100])
  await leaveDialog()

  await main.getByRole('tab', { name: 'Zapisy' }).click()
  await main.getByRole('row', { name: /Żaneta Próbna/ }).click()
  await expectText(dialog).toContain('plik potwierdza ten zapis')
  await desk.shot('training-record')
  await press('Wykreśl…', dialog)
  const striking = page.getByRole('dialog', { name: 'Wykreśl zapis' })
  await striking.getByLabel('Uzasadnienie').fill('Zdawała inna osoba.')
  await press('Wykreśl zapis', striking)
  await striking.waitFor({ state: 'detached' })
  await expectText(dialog).toMatch(/Wykreślono .* Zdawała inna osoba/)
  expect(await dialog.getByRole('button', { name: 'Zaświadczenie' }).count()).toBe(0)
  await leaveDialog()
  await desk.shot('training-records')
  await press('Eksportuj…')
  await dialog.getByLabel('Folder').fill(tempFolder())
  await desk.shot('training-export')
  await press('Eksportuj', dialog)
  await expectText(dialog).toContain('Dodane zapisy: 1.')
  await leaveDialog()

  await main.getByRole('tab', { name: 'Ćwiczenia' }).click()
  await press('Rozpocznij: Spokojny poranek')
  await press('Przejmij sesję')
  await page.getByRole('button', { name: 'Zatrzymaj zegar', disabled: true }).waitFor()
  await desk.host.kill()
  await desk.host.start()
  await inbox.getByText('Parkiet zamknięto w trakcie egzaminu').waitFor()
})
