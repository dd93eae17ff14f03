import { expect, test } from 'vitest'
import { expectText, openDesk } from '#test/support/desk.ts'
import { AFTER_THE_FIXING } from '#test/support/market-day.ts'
import { button, go } from '#test/support/on-screen.ts'
import { FUTURE, order } from '#test/support/scenarios.ts'

test('tables show a quantity once, exactly, in the chosen unit, and forms go on reading rights', async () => {
  const { page } = await openDesk({
    scenario: [
      ...AFTER_THE_FIXING,
      order('ALFA', 'one', 'PMOZE_A', 'buy', 1, '24.95'),
      order('ALFA', 'july', FUTURE, 'buy', 10, '160.00'),
      order('BETA', 'july', FUTURE, 'sell', 7, '160.00'),
    ],
  })
  const buys = page.getByRole('group', { name: /Buy orders|Zlecenia kupna/ })
  const orders = page.getByRole('table', { name: /Live orders|Aktualne zlecenia/ })
  const dialog = page.getByRole('dialog')

  await go(page, 'markets/PMOZE_A')
  await expectText(buys).toMatch(/Quantity \(rights\).*24\.95 1 1 24\.70 900 000 1/)
  await go(page, 'members/ALFA?tab=orders')
  await expectText(orders).toMatch(/160\.00 3 contr\. .*24\.95 1 right .*24\.70 900 000 rights /)

  await button(page, 'Language, units and appearance').click()
  await dialog.getByLabel('MWh and toe').check()
  await expectText(orders).toMatch(/160\.00 2 232 MWh .*24\.95 0\.001 MWh .*24\.70 900 MWh /)
  await dialog.getByLabel('Polski').check()
  await page.reload()
  await expectText(orders).toMatch(/160,00 2 232 MWh .*24,95 0,001 MWh .*24,70 900 MWh /)
  await go(page, 'markets/PMOZE_A')
  await expectText(buys).toMatch(/Ilość \(MWh\).*24,95 0,001 1 24,70 900 1/)

  // Seven contracts are fewer than the rights bought, but more MWh.
  await go(page, 'members/ALFA?tab=activity')
  const activity = page.getByRole('table', { name: 'Zlecenia i transakcje' })
  await button(activity, 'Kupiono').click()
  await expectText(activity).toMatch(/5 100 MWh .*5 208 MWh /)
  await button(activity, 'Kupiono').click()
  await expectText(activity).toMatch(/5 208 MWh .*5 100 MWh /)

  await go(page, 'markets/PMOZE_A')
  await button(page, 'Nowe zlecenie…').click()
  await dialog.getByLabel('Ilość').fill('900')
  await expectText(dialog).toContain('900 praw (0,9 MWh)')
  expect(await dialog.getByLabel('Ilość').inputValue()).toBe('900')
  await page.keyboard.press('Escape')
  await dialog.waitFor({ state: 'detached' })

  await page.keyboard.press('Control+k')
  await page.keyboard.type('jednostki')
  await page.getByRole('option', { name: 'Pokazuj w tabelach prawa i kontrakty' }).click()
  await expectText(buys).toMatch(/Ilość \(prawa\).*24,95 1 1 24,70 900 000 1/)
})
