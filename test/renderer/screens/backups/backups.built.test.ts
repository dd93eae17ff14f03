import { renameSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { crossing, opening } from '#test/engine/venue.ts'
import { openDesk } from '#test/support/desk.ts'
import { inBanners, onScreen } from '#test/support/on-screen.ts'

const SCENARIO = [
  ...opening('2017-06-13T10:00'),
  ...crossing('PMOZE_A', 1000, '25.40'),
  { at: '12:30', cmd: 'wait' },
  ...crossing('PMOZE_A', 500, '26.00'),
]

const WORDS = {
  en: {
    backups: 'Backups',
    plan: 'Choose the folders…',
    mirror: 'Folder for the mirror',
    folder: 'Folder for backups',
    save: 'Save',
    level: 'Up to date',
    verified: 'Entries verified',
    failed: 'The mirror has failed',
    restoreMenu: 'Restore…',
    restore: 'Restore',
    found: 'Copies found',
    kind: 'Backup',
    today: 'Today',
    instruments: 'Instruments',
    journal: 'Journal',
    travel: 'Time travel…',
    time: 'Time',
    look: 'Look at this moment',
    past: 'The desk as it stood on 13.06.2017 11:30',
    back: 'Back to the present',
    branch: 'Rehearse from here',
    range: 'choose a moment in between',
    prices: ['25.40', '26.00'],
  },
  pl: {
    backups: 'Kopie zapasowe',
    plan: 'Wskaż foldery…',
    mirror: 'Folder kopii lustrzanej',
    folder: 'Folder kopii zapasowych',
    save: 'Zapisz',
    level: 'Aktualna',
    verified: 'Sprawdzone wpisy',
    failed: 'Kopia lustrzana nie działa',
    restoreMenu: 'Przywróć…',
    restore: 'Przywróć',
    found: 'Znalezione kopie',
    kind: 'Kopia zapasowa',
    today: 'Dziś',
    instruments: 'Instrumenty',
    journal: 'Dziennik',
    travel: 'Podróż w czasie…',
    time: 'Godzina',
    look: 'Pokaż tę chwilę',
    past: 'Pulpit w stanie z 13.06.2017 11:30',
    back: 'Wróć do teraźniejszości',
    branch: 'Rozpocznij próbę od tej chwili',
    range: 'wybierz chwilę z tego okresu',
    prices: ['25,40', '26,00'],
  },
}

test.for(['en', 'pl'] as const)(
  'the chair sets up copies, hears of a failed mirror, restores, and travels in time: %s',
  async (language) => {
    const words = WORDS[language]
    const desk = await openDesk({ scenario: SCENARIO, language })
    const { page, host } = desk
    const go = (name: string) => page.getByRole('navigation').getByRole('link', { name, exact: true }).click()
    const press = (name: string) => page.getByRole('button', { name, exact: true }).last().click()
    const mirror = join(host.folder, 'mirror')

    await go(words.backups)
    await press(words.plan)
    await page.getByLabel(words.mirror).fill(mirror)
    await page.getByLabel(words.folder).fill(join(host.folder, 'backups'))
    await desk.shot(`backups-plan-${language}`)
    await press(words.save)
    await onScreen(page).getByText(words.level).waitFor()
    await onScreen(page).getByText(words.verified).waitFor()
    await desk.expectAccessible()

    renameSync(mirror, `${mirror}-unplugged`)
    await host.request('command', { command: { cmd: 'wait' } })
    await page.getByRole('complementary').getByText(words.failed).waitFor()
    await desk.shot(`backups-${language}`)

    await press(words.restoreMenu)
    await page
      .getByRole('table', { name: words.found })
      .or(page.getByRole('grid', { name: words.found }))
      .getByText(words.kind)
      .waitFor()
    await desk.shot(`backups-restore-${language}`)
    await press(words.restore)
    await page.getByRole('main').getByText('restored-2017-06-13').waitFor()

    const lastPrice = () =>
      page
        .getByLabel(words.instruments)
        .getByRole('row', { name: /PMOZE_A/ })
        .innerText()
    async function lookAt(time: string) {
      await page.getByRole('dialog').getByLabel(words.time).fill(time)
      await press(words.look)
    }
    await go(words.journal)
    await press(words.travel)
    await lookAt('15:00')
    await onScreen(page).getByText(words.range).waitFor()
    await desk.shot(`travel-dialog-${language}`)
    await lookAt('11:30')
    await inBanners(page).getByText(words.past).waitFor()
    await go(words.today)
    await expect.poll(lastPrice).toContain(words.prices[0])
    await desk.shot(`travel-past-${language}`)
    await press(words.back)
    await expect.poll(lastPrice).toContain(words.prices[1])

    await go(words.journal)
    await press(words.travel)
    await page.getByRole('dialog').getByLabel(words.time).fill('10:30')
    await press(words.branch)
    await expect.poll(() => page.getByRole('timer').first().innerText()).toBe('10:30:00')
  },
)
