import { expect, onTestFinished, test } from 'vitest'
import { ENGINE_VERSION } from '#main/engine/engine.ts'
import { Indexer } from '#main/service/journal/indexer.ts'
import { searchJournal } from '#main/service/journal/search.ts'
import { WORDING, WORDING_VERSION } from '#main/service/journal/words.ts'
import { OpenVenue } from '#main/service/open-venue.ts'
import { placedAs } from '#main/store/placing.ts'
import { CACHE_VERSION } from '#main/store/snapshot-row.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { order } from '#test/engine/venue.ts'
import { APPLICANT, errorTrade, request, statement } from '#test/support/rif-scenarios.ts'
import { venueOfDays } from '#test/store/days.ts'
import { runOn, tamper, venueFile } from '#test/store/stored.ts'
import type { JournalFilter, ToldEntry } from '#shared/api/journal.ts'
import manifest from '../../../package.json' with { type: 'json' }

function serve(path: string) {
  const venue = new OpenVenue('test', StoredVenue.open(path))
  venue.parts.push(new Indexer(venue))
  onTestFinished(() => venue.close())
  return venue
}

/** A page, as the desk reads it. */
async function found(venue: OpenVenue, query: string, filter: JournalFilter = 'all', language: 'en' | 'pl' = 'en') {
  const entries: ToldEntry[] = []
  let calls = 0
  for (let before: number | null | undefined; before !== null && entries.length < 50; calls++) {
    const stretch = await searchJournal(venue, { language, query, filter, before })
    entries.push(...stretch.entries)
    before = stretch.next
  }
  return { entries: entries.slice(0, 50), calls }
}

const told = async (venue: OpenVenue, query: string) =>
  (await found(venue, query)).entries.toReversed().flatMap(({ lines }) => lines.map(({ text }) => text))

test('the index changes no search’s result, and spares reading what cannot match', async () => {
  const { path } = venueOfDays()
  const venue = serve(path)
  runOn(venue.stored, [
    { cmd: 'member.update', id: 'GAMA', name: 'Żółta "Łąka" S.A.' },
    order('ALFA', 'buy', 'PMOZE_A', 10, '20.00', { id: 'qz😀' }),
  ])
  venue.stored.execute({ command: order('GAMA', 'sell', 'PMOZE_A', 1e9, '20.00'), at: venue.state.now })
  runOn(
    venue.stored,
    Array.from({ length: 300 }, () => ({ cmd: 'clearing.confirm' })),
  )
  const queries = [
    '#1',
    '#256',
    'buy-d0l3p7:',
    'd1l10',
    'zolta "laka"',
    'qz',
    'q',
    '😀',
    '\ud83d',
    'a\0b',
    '25,40 #9',
    'AND',
    '*',
  ]
  const searches = [
    ...queries.map((query) => () => found(venue, query)),
    () => found(venue, '', 'refused'),
    () => found(venue, 'sklada #700', 'all', 'pl'),
  ]
  const results = async () => (await Promise.all(searches.map((search) => search()))).map(({ entries }) => entries)
  const without = await results()
  expect(without.filter((entries) => entries.length > 0).length).toBeGreaterThanOrEqual(searches.length - 2)
  expect([venue.stored.wordIndex(WORDING).stretches(), (await found(venue, 'nothing')).calls]).toEqual([0, 2])

  expect(await venue.part(Indexer).workOff()).toBe(0)
  expect(await results()).toEqual(without)
  for (const query of ['nothing', 'zq', '#999999']) expect(await found(venue, query)).toEqual({ entries: [], calls: 1 })

  // A short backlog is indexed by the search itself.
  const before = venue.stored.wordIndex(WORDING).stretches()
  runOn(
    venue.stored,
    Array.from({ length: 600 }, (_, amount) => ({ cmd: 'clearing.limit', member: 'BETA', amount })),
  )
  for (const amount of [101, 300, 599])
    expect(await told(venue, `now ${amount}.00 beta`)).toContain(
      `The transaction limit of BETA is now ${amount}.00\u00a0PLN.`,
    )
  expect(venue.stored.wordIndex(WORDING).stretches()).toBeGreaterThan(before)
  expect(verifyVenue(path).fault).toBeNull()

  // An index that other code made is not believed: this one has lost all its words.
  tamper(path, `INSERT INTO journal_words (journal_words) VALUES ('delete-all')`)
  expect((await found(venue, '#256')).entries).toEqual([])
  const versions = [`engine ${ENGINE_VERSION}`, `cache ${CACHE_VERSION}`, `wording ${WORDING_VERSION}`]
  for (const other of [manifest.version, ...versions.map((version) => WORDING.replace(version, `${version}0`))]) {
    tamper(path, `UPDATE journal_words_reach SET wording = '${other}'`)
    expect(venue.stored.wordIndex(WORDING).stretches()).toBe(0)
  }
  expect((await found(venue, '#256')).entries).toEqual(without[1])
  expect(await venue.part(Indexer).workOff()).toBe(0)
  expect((await found(venue, '#256')).entries).toEqual(without[1])

  const numbers = [1, 2, 1100, 1101, 3301, 3302]
  expect(numbers.map((number) => placedAs(venue.journal, number)?.id)).toEqual([
    'buy-d0l0p0',
    'sell-d0l0p0',
    'sell-d0l10p49',
    'buy-d1l0p0',
    'qz😀',
    undefined,
  ])
})

test('ERR-8: an order’s id, its number and its member’s name each find its trades, and their cancellation', async () => {
  const venue = serve(
    venueFile([
      ...errorTrade(),
      request({ at: '10:04', id: 'c' }),
      { cmd: 'cancellation.notify', id: 'c' },
      ...['BETA', 'GAMA', 'DELTA'].map((member) => statement(member, { id: 'c' })),
      { cmd: 'cancellation.decide', id: 'c', cancel: true, by: 'board' },
      { cmd: 'member.update', id: APPLICANT.id, name: 'Zorza Polarna S.A.' },
    ]),
  )
  const placed = [...venue.journal.entries()]
    .flatMap(({ events }) => events)
    .filter((event) => event.type === 'order.placed')
  const { number } = placed.find(({ id }) => id === APPLICANT.order)!
  const life = await told(venue, `#${number}`)
  expect(life.join('\n')).toMatch(
    new RegExp(`^${APPLICANT.id} places order ${APPLICANT.order}.*\nTrade \\d.*[Tt]rade \\d+ .*cancelled`, 's'),
  )
  expect(life.filter((line) => line.includes('places order'))).toHaveLength(1)
  for (const query of [APPLICANT.order, String(number), 'zorza polarna'])
    expect(await told(venue, query)).toEqual(expect.arrayContaining(life))
})
