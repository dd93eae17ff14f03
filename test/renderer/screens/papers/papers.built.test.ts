import { readFileSync } from 'node:fs'
import { unzipSync } from 'fflate'
import type { Locator } from 'playwright-core'
import PostalMime from 'postal-mime'
import readExcelFile from 'read-excel-file/node'
import { beforeAll, expect, test } from 'vitest'
import { FUTURE, generatedDay, order, twoDays } from '#test/papers/scenarios.ts'
import { expectText, openDesk, type Desk } from '#test/support/desk.ts'
import { readPdf } from '#test/support/pdf.ts'
import { openScreen } from '#test/support/on-screen.ts'

const BUSY_DAY = '2017-06-20'

async function downloadFrom(button: Locator) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()])
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) }
}

let desk: Desk
beforeAll(async () => {
  const scenario = [
    ...twoDays().filter((line) => line.expect !== 'refused'),
    { cmd: 'member.add', id: 'DELTA', name: 'Delta Bez Adresu' },
    ...generatedDay(BUSY_DAY, 1, 5000),
    { at: '2017-06-21T10:00', cmd: 'trading.suspend', id: 'Z-2', market: 'RPM', ground: 'technical', reason: 'Test' },
  ]
  desk = await openDesk({ scenario })
})

test('the outage pack is previewed, and the inspection file is saved', async () => {
  const { page } = desk
  const preview = page.getByRole('region', { name: 'Preview' })
  await openScreen(page, 'Papers')
  await page.getByRole('link', { name: 'Outage pack' }).click()
  await expectText(preview).toMatch(/Outage pack.*Delta Bez Adresu/)

  await page.getByRole('link', { name: 'Inspection file' }).click()
  const { bytes } = await downloadFrom(page.getByRole('button', { name: 'Save as ZIP' }))
  expect(Object.keys(unzipSync(bytes)).join(' ')).toMatch(/journal\.jsonl.*SHA256SUMS/)
  await openScreen(page, 'Today')
})

test('a report is previewed in either language, and saved', async () => {
  const { page } = desk
  const preview = page.getByRole('region', { name: 'Preview' })
  await openScreen(page, 'Papers')
  await page.getByLabel('From', { exact: true }).fill('13.06.2017')
  await expectText(preview).toMatch(/Session results.*TGEozea.*25\.65/)
  const isInked = (canvas: HTMLCanvasElement) =>
    canvas.width > 0 &&
    canvas
      .getContext('2d')!
      .getImageData(0, 0, canvas.width, canvas.height)
      .data.some((shade, index, all) => index % 4 === 0 && shade < 80 && all[index + 3] === 255)
  await expect.poll(() => preview.locator('canvas').first().evaluate(isInked)).toBe(true)
  await desk.shot('papers')
  await desk.expectAccessible()

  await page.getByRole('link', { name: 'Member’s statement' }).click()
  await expectText(preview).toContain('Choose above')
  await page.getByLabel('Polski').check()
  expect(await page.getByLabel('From', { exact: true }).inputValue()).toBe('13.06.2017')
  await page.getByLabel('Member', { exact: true }).selectOption({ label: 'Łąkowa Farma Wiatrowa · BETA' })
  await expectText(preview).toContain('Zestawienie dla członka giełdy')
  await page.getByRole('button', { name: 'Actual size' }).click()
  await expect.poll(async () => (await preview.getByRole('article').first().boundingBox())?.width).toBe(1123)
  await desk.shot('papers-statement')
  const pdf = await downloadFrom(page.getByRole('button', { name: 'Save as PDF' }))
  expect(pdf.name).toBe('rehearsal-member-statement_2017-06-13_BETA.pdf')
  expect((await readPdf(pdf.bytes)).text).toContain('Łąkowa Farma Wiatrowa · 13.06.2017')
  const [sheet] = await readExcelFile((await downloadFrom(page.getByRole('button', { name: 'Save as XLSX' }))).bytes)
  expect(sheet?.data[1]).toContain(358_236)

  await page.getByLabel('To', { exact: true }).fill('01.06.2017')
  await expectText(preview.getByRole('alert')).toContain('before it begins')
})

test('a report of 5 000 trades shows its progress and can be stopped, while the market goes on', async () => {
  const { page, host } = desk
  const preview = page.getByRole('region', { name: 'Preview' })
  await openScreen(page, 'Papers')
  await page.getByRole('link', { name: 'List of trades' }).click()
  await page.getByLabel('From', { exact: true }).fill(BUSY_DAY)
  await expectText(preview.getByRole('meter')).toMatch(/[1-9]\d?%/)
  expect(
    await host.request('command', { command: order('ALFA', 'meanwhile', FUTURE, 'buy', 1, '160.00') }),
  ).toMatchObject({ ok: true })
  await desk.shot('papers-progress')
  await preview.getByRole('button', { name: 'Stop' }).click()
  await expectText(preview).toContain('The preview was stopped')

  const csv = await downloadFrom(page.getByRole('button', { name: 'Save as CSV' }))
  expect(String(csv.bytes).trimEnd().split('\n')).toHaveLength(5002)
})

test('HALT-8: a notice becomes a letter or an e-mail draft for one recipient', async () => {
  const page = await desk.newPage({ language: 'pl', theme: 'dark' })
  await page.evaluate(() => void (location.hash = '#/suspensions/Z-2'))
  await page.getByRole('button', { name: 'Szkic e-maila' }).click()
  const draft = await downloadFrom(page.getByRole('menuitem', { name: 'KNF' }))
  const mail = await PostalMime.parse(draft.bytes)
  expect([mail.to?.[0]?.address, mail.attachments[0]?.mimeType]).toEqual(['nadzor@knf.example', 'application/pdf'])

  await page.getByRole('button', { name: 'Szkic e-maila' }).click()
  await page.getByRole('menuitem', { name: 'Członkowie giełdy' }).click()
  await expectText(page.getByRole('dialog')).toContain('szkic ich pomija: Delta Bez Adresu')
  await downloadFrom(page.getByRole('button', { name: 'Otwórz szkic' }))

  await page.getByRole('button', { name: 'Pismo' }).click()
  await page.getByRole('menuitem', { name: 'KNF' }).click()
  await expectText(page.getByRole('region', { name: 'Podgląd' })).toMatch(/Adresat KNF.*jest zawieszony/)
  await desk.shot('papers-notice', page)
  await desk.expectAccessible(page)
})
