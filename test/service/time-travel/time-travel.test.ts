import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { PublicPage } from '#main/service/day/public-page.ts'
import { DayReports, reportsStatus } from '#main/service/day/reports.ts'
import { markAsNew } from '#main/service/live/live-clock.ts'
import { OpenVenue } from '#main/service/open-venue.ts'
import { PaperJobs } from '#main/service/papers/jobs.ts'
import { cutAt, writeBranch } from '#main/service/time-travel/branch.ts'
import { isDisguised } from '#main/service/time-travel/anonymiser.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { at, crossing, opening, order } from '#test/engine/venue.ts'
import { APPLICANT, errorTrade, request, statement } from '#test/support/rif-scenarios.ts'
import { runOn, venueFile } from '#test/store/stored.ts'
import { GREEN, holding, limit } from '#test/support/scenarios.ts'
import { tempFolder } from '#test/support/temp.ts'
import type { Moment } from '#shared/api/time-travel.ts'
import { COMMAND_SCHEMAS } from '#shared/commands/index.ts'

function morning(mode: string) {
  const [open, ...rest] = opening('2017-06-13T10:00', mode)
  const path = venueFile([
    { ...open, seed: 'the-secret-seed', name: 'Realna Giełda' },
    ...rest,
    { cmd: 'member.update', id: 'ALFA', name: 'Prawdziwa Spółka', phone: '22 555 01 02', rspCode: 'RSP-7781' },
    {
      cmd: 'broker.add',
      member: 'ALFA',
      id: 'k1',
      name: 'Jan Prawdziwy',
      bond: 'employee',
      examPassed: true,
      knfLicence: 'KNF-4411',
    },
    ...crossing('PMOZE_A', 1000, '25.40'),
    {
      at: '12:00',
      cmd: 'trading.suspend',
      id: 'Z-1',
      market: 'RPM',
      ground: 'technical',
      reason: 'Dzwonił pan Kowalski',
      until: '12:10',
    },
    { at: '12:30', cmd: 'wait' },
    ...crossing('PMOZE_A', 500, '26.00'),
    { cmd: 'person.add', id: 'kowalski', name: 'Jan Kowalski', role: 'chair' },
  ])
  const venue = new OpenVenue('original', StoredVenue.open(path), { now: () => at('2017-06-13T12:30') })
  onTestFinished(() => venue.close())
  return venue
}

async function branchOf(venue: OpenVenue, moment: Moment, inventNames = false) {
  const path = await writeBranch(venue, cutAt(venue, moment), tempFolder(), inventNames)
  const bytes = readFileSync(path)
  const branch = StoredVenue.open(path)
  onTestFinished(() => branch.close())
  return { branch, bytes }
}

test('a branch stands as its venue stood at that moment, goes its own way, and leaves the original alone', async () => {
  const venue = morning('rehearsal')
  const head = venue.journal.head()
  const { branch } = await branchOf(venue, { time: '11:30' })
  expect(branch.state.now).toBe(at('2017-06-13T11:30'))
  expect(instrumentOf(branch.state, 'PMOZE_A')).toMatchObject({ phase: 'continuous', last: 2540, suspensions: 0 })
  runOn(branch, crossing('PMOZE_A', 1, '30.00'))
  expect(verifyVenue(branch.path).fault).toBeNull()
  expect(venue.journal.head()).toEqual(head)

  const atEntry = await branchOf(venue, { sequence: 17 })
  expect(atEntry.branch.journal.head().hash).toBe(venue.journal.row(17)?.hash)
  expect(instrumentOf(atEntry.branch.state, 'PMOZE_A').suspensions).toBe(1)
})

test.for(['09:59', '12:31', 'noon'])('%s is outside the record, whose span is named', (time) => {
  expect(() => cutAt(morning('rehearsal'), { time })).toThrow('runs from 13.06.2017 10:00 to 13.06.2017 12:30')
})

test('AUC-5: a live venue’s branch is a rehearsal, and holds neither its seed nor its settings', async () => {
  const venue = morning('live')
  venue.settings.set('people.passwords', 'a-password-hash')
  const { branch, bytes } = await branchOf(venue, { time: '12:30' })
  expect(branch.state.profile).toMatchObject({ mode: 'rehearsal', name: 'Realna Giełda' })
  expect(['the-secret-seed', 'a-password-hash', 'Prawdziwa'].filter((words) => bytes.includes(words))).toEqual([
    'Prawdziwa',
  ])
  expect(verifyVenue(branch.path).fault).toBeNull()
})

test('with invented names no real one is left in the file, and the market is the same', async () => {
  const { branch, bytes } = await branchOf(morning('live'), { time: '12:30' }, true)
  expect(
    ['ALFA', 'BETA', 'Realna', 'Prawdziw', 'owalski', '555 01', 'RSP-7781', 'KNF-4411'].filter((words) =>
      bytes.includes(words),
    ),
  ).toEqual([])
  expect(instrumentOf(branch.state, 'PMOZE_A').tape).toMatchObject([
    { buyer: 'JAWOR', seller: 'CZAPLA', quantity: 1000 },
    { price: 2600 },
  ])
  runOn(branch, [order('BAZALT', 'buy', 'PMOZE_A', 1, '20.00')])
  expect(verifyVenue(branch.path).fault).toBeNull()
})

test('with invented names the ids that people typed go too, and every record is still whole', async () => {
  const live = { by: 'board', decider: 'Zenon Umowny', decidedAt: '10:06', ref: '7/2017' }
  const stored = StoredVenue.open(
    venueFile([
      ...errorTrade('2017-06-14', 'live'),
      request({ at: '10:04', id: 'sprawa-zorzy', receivedAt: '10:03' }),
      { cmd: 'cancellation.notify', id: 'sprawa-zorzy', sentAt: '10:04' },
      ...['BETA', 'GAMA', 'DELTA'].map((member) => statement(member, { id: 'sprawa-zorzy', receivedAt: '10:04' })),
      { at: '10:06', cmd: 'cancellation.decide', id: 'sprawa-zorzy', cancel: true, ...live },
      { cmd: 'trading.suspend', id: 'przez-zorze', market: 'RIF', ground: 'market', reason: 'x', ...live },
      GREEN,
      { cmd: 'member.update', id: 'GAMA', otcCode: 'KOD-TAJNY' },
      holding('BETA', 'PMOZE_A', 9000),
      limit('GAMA', '9000'),
      {
        cmd: 'otc.enter',
        member: 'BETA',
        id: 'dla-huty',
        instrument: 'PMOZE_A',
        kind: 'tpr',
        side: 'sell',
        counterparty: 'KOD-TAJNY',
        quantity: 1000,
        price: '30',
      },
      { cmd: 'otc.confirm', member: 'GAMA', id: 'dla-huty' },
      { cmd: 'shortfall.record', id: 'brak-u-bety', member: 'BETA', instrument: 'PMOZE_A', quantity: 5 },
      {
        cmd: 'tpr.request',
        id: 'T',
        shortfall: 'brak-u-bety',
        seller: 'GAMA',
        quantity: 5,
        price: '30',
        date: '2017-06-16',
      },
      { at: '13:35', cmd: 'otc.accept' },
    ]),
  )
  for (const command of [
    { cmd: 'order.cancel', member: 'Literówka S.A.', id: 'x' },
    { cmd: 'order.cancel', member: 'BETA', id: 'x', klient: 'Nowak' },
  ])
    stored.execute({ command, at: stored.state.now })
  stored.commit()
  markAsNew(stored)
  const venue = new OpenVenue('original', stored, { now: () => stored.state.now })
  onTestFinished(() => venue.close())

  const { branch, bytes } = await branchOf(venue, { time: '13:35' }, true)
  const typed = [APPLICANT.order, 'sprawa-zorzy', 'przez-zorze', 'dla-huty', 'brak-u-bety', 'TAJNY', 'Liter', 'Nowak']
  expect(typed.filter((words) => bytes.includes(words))).toEqual([])
  expect(verifyVenue(branch.path).fault).toBeNull()
  const owed = ({ state }) => openDuties(state).map(({ number, kind }) => `${number} ${kind}`)
  // Duties are worked out afresh with the next command, and would be dropped if they named a record that is gone.
  runOn(branch, [{ cmd: 'clearing.confirm' }])
  runOn(stored, [{ cmd: 'clearing.confirm' }])
  expect(owed(branch)).toEqual(owed(stored))
  const { cases, deals } = branch.state.records
  expect([...cases.live.values(), ...deals.live.values()].map(({ status }) => status)).toEqual([
    'cancelled',
    'accepted',
  ])
})

/** Names of the fields that take any text, at any depth of a JSON schema. */
function textFields(schema: unknown, name = ''): string[] {
  const { type, properties = {}, items, enum: words, const: word } = Object(schema)
  if (type === 'string') return words || word ? [] : [name]
  return items
    ? textFields(items, name)
    : Object.entries(properties).flatMap(([field, inner]) => textFields(inner, field))
}

test('every text field of every command is disguised, or is known to name nobody', () => {
  const fields = COMMAND_SCHEMAS.flatMap((schema) =>
    textFields(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })),
  )
  const times =
    /^(?:at|\w+(?:At|On|From|To|Start|End)|date|holidays|lastDay|delivery|since|until|start|end|neededBy|firstSession)$/
  const kept = new Set(fields.filter((field) => !isDisguised(field) && !times.test(field)))
  // The seed is always replaced, a scan's entry is left out, and a job title or a letter's id names nobody.
  expect([...kept].toSorted()).toEqual([
    'code',
    'indexName',
    'instrument',
    'instruments',
    'letter',
    'mediaType',
    'role',
    'seed',
    'sha256',
  ])
})

test('a branch has a reports folder of its own, and knows only the reports written before its moment', async () => {
  const venue = morning('rehearsal')
  const addParts = (to: OpenVenue) => [PaperJobs, PublicPage, DayReports].map((Part) => to.parts.push(new Part(to)))
  addParts(venue)
  const written = (time: string) => ({ dayFolder: 'day', publicPage: 'page', files: 1, at: at(time) })
  venue.settings.set('reports-folder', '/reports')
  venue.settings.set('reports 2017-06-12', written('2017-06-13T10:05'))
  venue.settings.set('reports 2017-06-13', written('2017-06-13T12:30'))
  expect(reportsStatus(venue, '2017-06-13')).toMatchObject({ folder: '/reports', written: { files: 1 } })

  const path = await writeBranch(venue, cutAt(venue, { time: '11:30' }), tempFolder(), false)
  const branch = new OpenVenue('branch', StoredVenue.open(path))
  onTestFinished(() => branch.close())
  addParts(branch)
  expect(reportsStatus(branch, '2017-06-12').written).toEqual(written('2017-06-13T10:05'))
  expect(reportsStatus(branch, '2017-06-13')).toMatchObject({
    folder: path.replace('.parkiet', '-reports'),
    writing: null,
    written: null,
  })
})
