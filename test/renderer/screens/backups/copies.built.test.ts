import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { crossing, opening } from '#test/engine/venue.ts'
import { expectAccessible, shot } from '#test/support/browser.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { openLive, TestWorkstation } from '#test/support/live.ts'
import { tempFolder } from '#test/support/temp.ts'
import { inBanners, onScreen } from '#test/support/on-screen.ts'

const WORDS = {
  en: {
    backups: 'Backups',
    plan: 'Choose the folders…',
    mirror: 'Folder for the mirror',
    folder: 'Folder for backups',
    keep: 'Backups to keep',
    save: 'Save',
    faults: ['whole path', 'cannot be made or written to', 'from 1 to 10,000'],
    sameDisk: 'The mirror is on the venue’s own disk',
    verified: 'Entries verified',
    isCopy: 'This is a backup, not the running venue',
    mode: 'Read-only copy',
    suspend: /^Suspend/,
    restoreThis: 'Restore this copy…',
    restore: 'Restore',
    toLive: 'Go to the live venue',
  },
  pl: {
    backups: 'Kopie zapasowe',
    plan: 'Wskaż foldery…',
    mirror: 'Folder kopii lustrzanej',
    folder: 'Folder kopii zapasowych',
    keep: 'Liczba przechowywanych kopii',
    save: 'Zapisz',
    faults: ['pełną ścieżkę', 'ani w nim zapisywać', 'od 1 do 10\\s000'],
    sameDisk: 'Kopia lustrzana jest na tym samym dysku co giełda',
    verified: 'Sprawdzone wpisy',
    isCopy: 'To kopia zapasowa, a nie działająca giełda',
    mode: 'Kopia do odczytu',
    suspend: /^Zawieś/,
    restoreThis: 'Przywróć tę kopię…',
    restore: 'Przywróć',
    toLive: 'Przejdź do giełdy rzeczywistej',
  },
}

test.for(['en', 'pl'] as const)(
  'LIVE-8: a plan is refused in its fields, and the backup that it makes opens read-only and is restored: %s',
  async (language) => {
    const words = WORDS[language]
    const live = await openLive('2017-06-13 12:00', [...opening('').slice(1), ...crossing('PMOZE_A', 1000, '25.40')])
    let { page } = await openDeskOn(live, { language })
    const go = (name: string) => page.getByRole('navigation').getByRole('link', { name, exact: true }).click()
    const press = (name: string) => page.getByRole('button', { name, exact: true }).last().click()
    const faultIn = (label: string) => page.locator('.field', { has: page.getByLabel(label) }).locator('.field-error')
    const backupFolder = join(tempFolder(), 'backups')
    writeFileSync(backupFolder, 'a file in the way')

    await signInAt(page, 'admin')
    await go(words.backups)
    await press(words.plan)
    await page.getByLabel(words.mirror).fill('mirror')
    await page.getByLabel(words.folder).fill(backupFolder)
    await page.getByLabel(words.keep).fill('0')
    await press(words.save)
    for (const [index, label] of [words.mirror, words.folder, words.keep].entries())
      await expect.poll(() => faultIn(label).innerText()).toMatch(new RegExp(words.faults[index]!))
    await shot(page, `copies-faults-${language}`)
    await expectAccessible(page)

    // The folder is mended, and its field is left as it was.
    rmSync(backupFolder)
    await page.getByLabel(words.mirror).fill(tempFolder())
    await page.getByLabel(words.keep).fill('10')
    await press(words.save)
    await onScreen(page).getByText(words.verified).waitFor()
    await page.getByRole('main').getByText(words.sameDisk).waitFor()
    await shot(page, `copies-warning-${language}`)

    // As the window does for a double click.
    const backup = join(backupFolder, readdirSync(backupFolder)[0]!)
    await page.goto(`${page.url().split('#')[0]}#venue=${await live.workstation.openBeside(backup)}`)
    await inBanners(page).getByText(words.isCopy).waitFor()
    await shot(page, `copies-beside-sign-in-${language}`)
    await signInAt(page, 'admin')
    await page.getByRole('button', { name: words.restoreThis }).waitFor()
    await shot(page, `copies-beside-${language}`)
    await press(words.toLive)
    await page.getByRole('banner').getByRole('button', { name: words.suspend }).waitFor()
    await page.goto('about:blank')
    await live.stop()

    const other = new TestWorkstation('2017-06-13 12:30')
    onTestFinished(() => other.remove())
    await other.start({ file: backup })
    ;({ page } = await openDeskOn(other, { language }))
    await inBanners(page).getByText(words.isCopy).waitFor()
    await shot(page, `copies-sign-in-${language}`)
    await signInAt(page, 'admin')
    await page.getByRole('button', { name: words.restoreThis }).waitFor()
    await page.getByRole('banner').getByText(words.mode).waitFor()
    await page
      .getByRole('row', { name: /PMOZE_A.*25[.,]40/ })
      .first()
      .waitFor()
    expect(await page.getByRole('button', { name: words.suspend }).count()).toBe(0)
    await shot(page, `copies-read-only-${language}`)
    await expectAccessible(page)

    await go(words.backups)
    await onScreen(page).getByText(words.verified).waitFor()
    await shot(page, `copies-read-only-page-${language}`)
    await press(words.restoreThis)
    await page.getByRole('dialog').locator('[aria-current=true]').waitFor()
    await shot(page, `copies-restore-${language}`)
    await press(words.restore)
    await expect.poll(() => other.workstation.live?.state.records.restores.count).toBe(1)
    await inBanners(page).getByText(words.isCopy).waitFor({ state: 'detached' })
  },
)
