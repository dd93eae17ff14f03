import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { FUTURE, order, setUp } from '#test/papers/scenarios.ts'
import { openLive } from '#test/support/live.ts'

const DATE = '2017-06-13'
const PUBLISH = { cmd: 'results.publish', publication: 'session', market: 'RIF', awaitsPage: true }

async function afterTheClose() {
  const live = await openLive(`${DATE} 13:00`, [
    ...setUp(`${DATE}T13:00`).slice(1),
    order('ALFA', 'a', FUTURE, 'buy', 3, '160.50'),
    order('BETA', 'b', FUTURE, 'sell', 3, '160.50'),
    { at: '14:05', cmd: 'wait' },
  ])
  const owed = () => openDuties(live.venue.state).filter(({ subject }) => subject === `session ${DATE} RIF`)
  return { live, chair: await live.signedIn('chair'), owed, folder: join(live.folder, 'live-reports') }
}

test('PUB-2: a publication stays owed until the public page has it, over a restart too', async () => {
  const { live, chair, owed, folder } = await afterTheClose()
  writeFileSync(folder, 'in the way')
  expect(await chair.request('command', { command: PUBLISH })).toMatchObject({ ok: true })
  await expect(chair.request('day.post')).rejects.toThrow('a file stands where its folder should be')
  expect(owed()).toMatchObject([{ kind: 'publish-results', values: { awaits: 'page' } }])
  const { closing, reports } = await chair.view('day', { date: DATE })
  expect(closing).toContainEqual(expect.objectContaining({ part: 'RIF', status: 'ready', awaitsPage: true }))
  expect(reports.page.problem.finished.en).toContain('a file stands')
  await expect(chair.request('command', { command: { cmd: 'results.post', release: 1 } })).rejects.toThrow(
    'cannot send',
  )

  await live.stop()
  rmSync(folder)
  await live.start()
  await expect.poll(owed, { timeout: 30_000 }).toEqual([])
  expect(readFileSync(join(folder, 'public/index.en.html'), 'utf8')).toContain('160.50')
})

test('reports that a restart cut off are asked for; a bad folder is refused, and a good one holds the papers apart from the public page', async () => {
  const { live, chair: closer, folder } = await afterTheClose()
  live.runUntil('14:20')
  const handOvers = ['RPM', 'RIF'].map((market) => ({ cmd: 'clearing.handover', market }))
  for (const command of [...handOvers, { cmd: 'day.close' }]) await closer.request('command', { command })
  expect(await closer.view('day.unwritten')).toEqual([])
  await live.stop()
  await live.start()
  const chair = await live.signedIn('chair')
  expect(await chair.view('day.unwritten')).toEqual([DATE])

  const write = (chosen: string) => chair.request('day.write-reports', { date: DATE, language: 'en', folder: chosen })
  const taken = join(live.folder, 'taken')
  writeFileSync(taken, 'mine')
  await expect(write(taken)).rejects.toThrow(taken)
  await expect(write('reports')).rejects.toThrow('whole path')
  expect(readFileSync(taken, 'utf8')).toBe('mine')
  expect((await chair.view('day', { date: DATE })).reports.folder).toBe(folder)

  const chosen = join(live.folder, 'Raporty')
  const { dayFolder, publicPage, files } = await write(chosen)
  expect(readdirSync(chosen, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())).toHaveLength(
    files,
  )
  expect(readdirSync(chosen)).toEqual([DATE, 'public'])
  expect(readdirSync(dayFolder)).toEqual(
    expect.arrayContaining([`protocol_${DATE}.pdf`, `hand-over_${DATE}_RIF.csv`, 'member-statement']),
  )
  expect(readFileSync(publicPage, 'utf8')).toContain('Nie opublikowano')
  expect(existsSync(folder)).toBe(false)
  expect(await chair.view('day.unwritten')).toEqual([])
})
