import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { tellDuty } from '#shared/story/duties.ts'
import { tempFolder } from '#test/support/temp.ts'

/** Written by the released Parkiet: the RPM stands on the clearing house's demand since 10:30, and all have been told. */
const SAVED = join(import.meta.dirname, 'formats', '1-clearing-demand.parkiet.br')
const at = (time: string) => Date.parse(`2017-06-${time}+02:00`)

test('HALT-2 HALT-3 HALT-4 COR-2: a released file’s open demand owes the extension, outlasts its end, and is lifted', () => {
  const path = join(tempFolder(), 'old.parkiet')
  writeFileSync(path, brotliDecompressSync(readFileSync(SAVED)))
  const venue = StoredVenue.open(path)
  const refusalOf = (time: string, command: object) => venue.execute({ command, at: at(time) }).refusal?.reason ?? null
  const duties = () => openDuties(venue.state).filter(({ subject }) => subject === 'Z-1')
  const owed = () => duties().map((duty) => [tellDuty(duty).title.finished.en, duty.dueAt])
  const board = { id: 'Z-1', by: 'board' }
  expect(owed()).toEqual([['Resume trading on the RPM', at('13T22:30')]])

  expect(refusalOf('13T10:40', { cmd: 'trading.retract', id: 'Z-1', reason: 'A slip' })).toBe('retract-no-release')
  expect(refusalOf('13T14:00', { cmd: 'trading.resume', ...board })).toBe('no-release')
  expect(owed()).toEqual([
    ['Resume trading on the RPM', null],
    ['Get the Board’s extension: RPM', at('13T22:30')],
  ])

  const extend = { cmd: 'trading.extend', ...board, until: '2017-06-14T12:00', reason: 'Still no collateral' }
  expect(refusalOf('13T23:00', extend)).toBeNull()
  expect(owed()).toEqual([['Resume trading on the RPM', at('14T12:00')]])
  expect(refusalOf('14T09:00', { cmd: 'clearing.release', id: 'Z-1', by: 'clearing' })).toBeNull()
  expect(refusalOf('14T09:01', { cmd: 'trading.resume', ...board })).toBeNull()
  expect(owed()).toEqual([])
  const ended = venue.state.records.duties.onDates('', '9999').filter(({ subject }) => subject === 'Z-1')
  expect(ended.map(({ kind, status }) => `${kind} ${status}`)).toEqual([
    'resume-trading done',
    'extend-suspension done',
  ])
  venue.commit()
  venue.close()
  expect(verifyVenue(path).fault).toBeNull()
})
