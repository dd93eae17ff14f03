import { rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { DAY } from '#shared/time.ts'
import { dayAfterABackup } from '#test/support/lost-day.ts'
import { expectAccessible, shot } from '#test/support/browser.ts'
import { openDeskOn, signInAt } from '#test/support/live-desk.ts'
import { PASSWORD } from '#test/support/live.ts'
import { inBanners, onScreen } from '#test/support/on-screen.ts'

const WORDS = {
  en: {
    jumped: 'The venue trades on by its own count',
    right: 'The date is right',
    forGood: 'to 22.06.2017 11:30, for good',
    stopped: 'The live venue takes no commands',
    gone: 'has been deleted, moved or replaced',
    backups: 'Backups',
    restoreMenu: 'Restore…',
    whole: 'Nothing is missing from the copy.',
    backup: 'Backup',
    lacks: /The copy lacks \d+ entries .* with 3 trades and 2 new orders/,
    restore: 'Restore',
    passwords: 'use the one that you had on 13.06.2017 10:50',
    first: 'Switch the member terminal on',
    off: 'members cannot see or cancel their orders',
    asBefore: 'Switch on as before',
    on: 'Members can already cancel',
    trades: 'Trades missing from the restored record',
    people: 'People',
    closed: 'the restore closes it again',
    recovery: 'After downtime',
    checked: 'I have checked the people',
    unread: 'so nobody can read it there',
    setAside: 'Mirror from before a restore',
    before: 'has been restored before',
    deliver: 'Deliver: the restore…',
  },
  pl: {
    jumped: 'Giełda działa dalej według własnej rachuby',
    right: 'Data jest prawidłowa',
    forGood: 'nieodwracalnie przestawiony',
    stopped: 'Giełda rzeczywista nie przyjmuje poleceń',
    gone: 'został usunięty, przeniesiony albo podmieniony',
    backups: 'Kopie zapasowe',
    restoreMenu: 'Przywróć…',
    whole: 'W kopii niczego nie brakuje.',
    backup: 'Kopia zapasowa',
    lacks: /W kopii brakuje \d+ wpisów .*transakcje: 3, nowe zlecenia: 2/,
    restore: 'Przywróć',
    passwords: 'użyj tego z 13.06.2017 10:50',
    first: 'Włącz terminal członków',
    off: 'członkowie nie mogą sami przeglądać',
    asBefore: 'Włącz jak poprzednio',
    on: 'Członkowie mogą już anulować',
    trades: 'Transakcje, których nie ma w przywróconym zapisie',
    people: 'Osoby',
    closed: 'przywrócenie odbiera go ponownie',
    recovery: 'Po przerwie w działaniu',
    checked: 'Osoby sprawdzone',
    unread: 'nikt go tam nie przeczyta',
    setAside: 'Kopia lustrzana sprzed przywrócenia',
    before: 'już przywracano',
    deliver: 'Doręcz: przywrócenie…',
  },
}

test.skipIf(process.platform === 'win32').for(['en', 'pl'] as const)(
  'LIVE-1, LIVE-8: the desk tells of a jump and of a lost file, and leads through a restore: %s',
  async (language) => {
    const words = WORDS[language]
    const { live, terminal } = await dayAfterABackup()
    const { page } = await openDeskOn(live, { language })
    const see = (text: string | RegExp) => page.getByText(text).first().waitFor()
    const press = (name: string) => page.getByRole('button', { name, exact: true }).last().click()
    const follow = (name: string) => page.getByRole('link', { name, exact: true }).first().click()
    await signInAt(page, 'admin')
    await follow(words.backups)

    live.clock.jump(9 * DAY)
    await see(words.jumped)
    await press(words.right)
    await see(words.forGood)
    await shot(page, `clock-jumped-${language}`)
    await page.keyboard.press('Escape')
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    live.clock.jump(0)
    await inBanners(page).getByText(words.jumped).waitFor({ state: 'detached' })

    await page.keyboard.press('Control+l')
    const password = page.getByLabel(/^(Password|Hasło)$/)
    await password.waitFor()
    rmSync(live.venue.stored.path)
    live.clock.set('11:40')
    await see(words.stopped)
    await shot(page, `stopped-locked-${language}`)
    await password.fill(PASSWORD)
    await page.keyboard.press('Enter')
    await see(words.gone)
    await press(words.restoreMenu)
    await see(words.whole)
    await page.getByRole('dialog').getByText(words.backup).last().click()
    await see(words.lacks)
    await shot(page, `restore-dialog-${language}`)
    await press(words.restore)
    await see(words.passwords)
    await shot(page, `restore-sign-in-${language}`)
    await signInAt(page, 'admin')

    await expect.poll(() => page.locator('[aria-current=step]').innerText()).toContain(words.first)
    await see(words.off)
    await shot(page, `restore-steps-${language}`)
    await expectAccessible(page)
    await press(words.deliver)
    await see(words.unread)
    await shot(page, `restore-notice-${language}`)
    await page.keyboard.press('Escape')
    await press(words.asBefore)
    await see(words.on)
    await see(terminal)
    expect((await fetch(terminal)).status).toBe(200)
    const lost = page.getByLabel(words.trades).getByRole('row').filter({ hasText: 'PMOZE_A' })
    await expect.poll(() => lost.count()).toBe(3)
    await lost.last().scrollIntoViewIfNeeded()
    await shot(page, `restore-lost-${language}`)

    await follow(words.people)
    await onScreen(page).getByText(words.first).waitFor({ state: 'detached' })
    await see(words.closed)
    await shot(page, `restore-people-${language}`)
    await follow(words.recovery)
    await press(words.checked)
    await onScreen(page).getByText(words.closed).waitFor({ state: 'detached' })

    await follow(words.backups)
    await press(words.restoreMenu)
    await see(words.setAside)
    await see(words.before)
    await shot(page, `restore-again-${language}`)
  },
)
