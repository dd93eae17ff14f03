import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { beforeAll, expect, test } from 'vitest'
import { fixture } from '#test/files/making.ts'
import { go } from '#test/support/on-screen.ts'
import { openDesk, type Desk } from '#test/support/desk.ts'
import { chooseFile, dropFile } from '#test/support/files.ts'

let desk: Desk
beforeAll(async () => {
  desk = await openDesk({
    scenario: [
      { at: '2017-06-13T11:30', cmd: 'venue.open', seed: 'scans' },
      { cmd: 'member.add', id: 'ALFA' },
    ],
  })
})

async function openScans(page = desk.page) {
  await go(page, 'members/ALFA?tab=scans')
  return page
}

/** Each page of the fixtures has a black bar at its top, as many units long as the page's number. */
const drawn = (page: Page) => () =>
  page
    .locator('.scan-stage[aria-busy="false"] canvas')
    .last()
    .evaluate((canvas: HTMLCanvasElement) => {
      const { width, height } = canvas
      const line = canvas.getContext('2d')!.getImageData(0, height * 0.08, width, 1).data
      const black = line.filter((value, at) => at % 4 === 0 && value < 100 && line[at + 3] === 255).length
      return { bar: Math.round(((black / width) * 1728) / 200), upright: height / width > 1.3, width }
    })

test.each([
  ['fax.tif', 3],
  ['fax.pdf', 2],
  ['grey.tif', 1],
  ['form.png', 1],
  ['form.jpg', 1],
])('%s is shown upright with each of its pages, and attached', async (name, pages) => {
  const page = await openScans()
  await chooseFile(page.getByRole('button', { name: 'Attach a scan…' }), name, fixture(name))
  const dialog = page.getByRole('dialog')
  for (let number = 1; number <= pages; number++) {
    if (number > 1) await dialog.getByRole('button', { name: 'Next page' }).click()
    await dialog.getByRole('group', { name: `${name}, page ${number} of ${pages}` }).waitFor()
    await expect.poll(drawn(page)).toMatchObject({ bar: number, upright: true })
  }
  await desk.shot(`scan-${name}`)
  await dialog.getByRole('button', { name: 'Attach', exact: true }).click()
  await dialog.waitFor({ state: 'detached' })
  await page.getByRole('group', { name: `${name}, page 1 of ${pages}` }).waitFor()
})

test('a scan outlasts a crash, zooms and rotates, and is saved byte for byte', async () => {
  await desk.host.kill()
  await desk.host.start()
  const page = await openScans(await desk.newPage({ language: 'pl', theme: 'dark' }))
  await page.getByLabel('Wyświetlany skan').selectOption({ index: 0 })
  await page.getByRole('group', { name: 'fax.tif, strona 1 z 3' }).waitFor()
  await expect.poll(drawn(page)).toMatchObject({ bar: 1 })
  await desk.shot('scans-panel', page)
  await desk.expectAccessible(page)
  const { width } = await drawn(page)()
  await page.getByRole('button', { name: 'Powiększ' }).click()
  await page.getByRole('button', { name: 'Obróć' }).click()
  await expect.poll(drawn(page)).toMatchObject({ upright: false, width: Math.round(width * 1.5) })

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Zapisz kopię' }).click(),
  ])
  expect(readFileSync(await download.path()).equals(fixture('fax.tif'))).toBe(true)
  await go(page, 'scans')
  const row = page.getByRole('row', { name: 'fax.pdf' })
  await row.waitFor()
  await desk.shot('scans-list', page)
  await row.getByRole('link').click()
  await page.getByRole('tab', { name: 'Skany', selected: true }).waitFor()
})

test('what is no scan is refused by its content, and nothing is kept', async () => {
  const page = await openScans()
  await desk.shot('scans-member')
  const before = await desk.host.view('scans', {})
  await dropFile(page.getByRole('heading', { name: 'Scans' }), 'fax.pdf', fixture('orders.xlsx'))
  await page.getByRole('dialog').getByText('A scan must be a PDF, TIFF, PNG or JPEG file').waitFor()
  await expect.poll(() => page.getByRole('button', { name: 'Attach', exact: true }).isDisabled()).toBe(true)

  const scan = { thing: 'member', name: 'a.png', base64: fixture('form.png').toString('base64') }
  expect(await desk.host.request('scans.attach', { ...scan, id: 'NOBODY' })).toMatchObject({
    refusal: { code: 'unknown' },
  })
  expect(await desk.host.request('scans.attach', { ...scan, id: 'ALFA' })).toMatchObject({ ok: true, events: [] })
  expect(await desk.host.view('scans', {})).toEqual(before)
})
