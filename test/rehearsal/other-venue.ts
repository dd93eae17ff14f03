import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { contractListing } from '#main/rehearsal/market/contracts.ts'
import { readCast } from '#main/rehearsal/market/read-cast.ts'
import { playOut, type Stage } from '#main/rehearsal/play.ts'
import { carryOn } from '#main/rehearsal/simulation.ts'
import { venueInMemory } from '#main/service/scenario-run.ts'
import type { TermsInput } from '#shared/commands/amendments.ts'
import { instantAt, timeOfDay } from '#shared/time.ts'

/** A Monday. */
export const OPENED_ON = '2026-03-09'
export const FIRMS = Array.from({ length: 60 }, (_, index) => `F${101 + index}`)
export const PRICES = { ZIEL: 142_50, 'ZIEL-B': 9_80, BIAL: 2350_00 }
const CONTRACTS = [
  contractListing('month', '2026-03-01', 2.7),
  contractListing('month', '2026-04-01', 2.7),
  contractListing('quarter', '2026-07-01', 2.7),
  contractListing('year', '2027-01-01', 2.7),
]

const amendment = (id: string, scope: object, set: TermsInput) => ({
  cmd: 'amendment.record',
  by: 'board',
  id,
  ref: `${id}/2025`,
  decider: 'Zarząd',
  decidedAt: '2025-12-01T10:00',
  ...scope,
  from: '2026-01-01',
  announcedOn: '2025-12-01',
  reason: 'Nowy regulamin',
  set,
})

/** A venue that shares no member, code, price, weekday or hour with the sample. */
export const OTHER_VENUE: Record<string, unknown>[] = [
  { cmd: 'venue.open', seed: 'other', name: 'Giełda Północna' },
  amendment(
    '1',
    { market: 'RPM' },
    {
      sessionDays: ['mon', 'wed'],
      otcDays: ['tue', 'fri'],
      otcFrom: '08:15',
      otcTo: '14:45',
      suspensionHours: 18,
      entryFrom: '08:40',
      sessionStart: '10:05',
      sessionEnd: '12:50',
      entryTo: '12:50',
    },
  ),
  amendment('2', { market: 'RPM', rulebook: 'oze' }, { codes: [{ code: 'ZIEL' }, { code: 'ZIEL-B' }] }),
  amendment('3', { market: 'RPM', rulebook: 'ee-2017' }, { codes: [{ code: 'BIAL' }], otcMinimum: 400_000 }),
  amendment(
    '4',
    { market: 'RIF' },
    {
      sessionDays: ['mon', 'tue', 'wed', 'fri'],
      sessionStart: '09:10',
      sessionEnd: '15:20',
      requestMinutes: 22,
      statementMinutes: 47,
      dynamicBand: { month: '2.40' },
      largestOrder: { month: 40 },
    },
  ),
  ...FIRMS.map((id, index) => ({
    cmd: 'member.add',
    id,
    name: `Prawdziwa Firma ${id} S.A.`,
    otcCode: `TAJNY${index}`,
    markets: index % 5 === 3 ? ['RPM'] : index % 7 === 6 ? ['RIF'] : ['RPM', 'RIF'],
  })),
  { cmd: 'instrument.list', code: 'ZIEL', rulebook: 'oze' },
  { cmd: 'instrument.list', code: 'ZIEL-B', rulebook: 'oze' },
  { cmd: 'instrument.list', code: 'BIAL', rulebook: 'ee-2017' },
  ...CONTRACTS,
  {
    cmd: 'marketmaker.appoint',
    member: 'F107',
    instruments: [CONTRACTS[1]!.code],
    minQuantity: 12,
    maxSpread: '1.50',
    presence: '60',
  },
]

/** That venue before anybody has traded in it. */
export function openOtherVenue(venue: Stage = venueInMemory(), commands = OTHER_VENUE): Stage {
  for (const command of commands) {
    const { refusal } = venue.execute({ command, at: instantAt(OPENED_ON, timeOfDay(6)) })
    if (refusal) throw new Error(`${JSON.stringify(command)}: ${refusal.reason}`)
  }
  return venue
}

/** That venue on the evening of its first day, with the trades that it made. */
export function tradedOtherVenue(venue = openOtherVenue()): Stage {
  const cast = readCast(venue.state, { prices: PRICES })
  const plan = { seed: 'history', weather: { mood: 'calm', from: OPENED_ON }, cast } as const
  playOut(carryOn(venue, plan, venue.state.now, instantAt(OPENED_ON, timeOfDay(19))))
  return venue
}

/** A file that the released Parkiet shipped or saved. It is never made again. */
export const releasedFile = (name: string): Buffer => readFileSync(join(import.meta.dirname, 'released', name))
