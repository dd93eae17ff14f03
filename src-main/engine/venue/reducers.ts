import { standing } from '#shared/amendments/in-force.ts'
import { accountsIn } from '#shared/records/accounts.ts'
import { startOfDay } from '#shared/time.ts'
import { adoptTodaysTerms } from '../amendments/terms.ts'
import type { Table } from '../state/table.ts'
import { currentDay, isListedOn, listedIn, memberOf } from '../state/lookup.ts'
import { addInstrument, addMember, type State } from '../state/state.ts'
import { justListed } from '../state/voided.ts'
import { IdSet } from '../structures/id-set.ts'
import type { Reducers } from '../turn.ts'

export function noteOtcResults(state: State): void {
  const day = currentDay(state)
  day.hasOtcResults ||= day.kinds.RPM === 'otc' && listedIn(state, 'RPM').length > 0
}

export const venueReducers: Reducers<
  | 'venue.opened'
  | 'venue.described'
  | 'day.began'
  | 'member.added'
  | 'member.updated'
  | 'member.accounts-set'
  | 'instrument.listed'
  | 'calendar.changed'
  | 'calendar.published'
  | 'scan.attached'
> = {
  'venue.opened'(state, { seed, name, mode }) {
    state.opened = true
    state.seed = seed
    Object.assign(state.profile, { name, mode })
  },

  'venue.described'(state, { changes }) {
    Object.assign(state.profile, changes)
  },

  'day.began'(state, { date, kinds }) {
    state.today = date
    state.todayBeganAt = startOfDay(date)
    adoptTodaysTerms(state)
    for (const member of state.members.values()) member.idsToday = new IdSet(state.seed)
    for (const instrument of state.instruments.values()) {
      instrument.session = null
      // Or each expired contract would weigh on every later snapshot. One trade says that it has traded.
      if (!isListedOn(instrument, date)) instrument.tape = instrument.tape.slice(-1)
    }
    for (const table of Object.values<Table<unknown>>(state.records)) table.sweep(date)
    state.records.days.add({
      date,
      kinds,
      sessions: [],
      hasOtcResults: false,
      opened: null,
      accepted: null,
      handedOver: {},
      closedLateBy: {},
      published: {},
      releases: {},
      closed: null,
    })
    noteOtcResults(state)
  },

  'member.added'(state, { member }) {
    addMember(state, {
      details: structuredClone(member),
      formerNames: [],
      limit: 0,
      reserved: 0,
      traded: 0,
      holdings: new Map(),
      positions: new Map(),
      lastBoughtAt: 0,
      lastSoldAt: 0,
    })
  },

  'member.updated'(state, { at, member, changes }) {
    const updated = memberOf(state, member)
    const { name } = updated.details
    if ((changes.name ?? name) !== name) updated.formerNames = [...updated.formerNames, { name, until: at }]
    state.membersByOtcCode.delete(updated.details.otcCode)
    Object.assign(updated.details, changes)
    state.membersByOtcCode.set(updated.details.otcCode, updated)
  },

  'member.accounts-set'(state, event) {
    memberOf(state, event.member).details.accounts = accountsIn(event)
  },

  'instrument.listed'(state, { at, listing }) {
    // A suspension that named a voided listing's code still covers that code.
    const suspensions = state.records.suspensions.live
      .values()
      .filter(({ status, instruments }) => status === 'active' && instruments.includes(listing.code))
    addInstrument(state, { ...justListed(listing, at), suspensions: suspensions.toArray().length })
    noteOtcResults(state)
  },

  'calendar.changed'(state, { market, date, day, stamp }) {
    state.calendar[market].set(date, day)
    const { dayDecisions } = state.records
    dayDecisions.add({ number: dayDecisions.count + 1, date, market, kind: 'calendar', day, stamp })
  },

  'calendar.published'(state, { year }) {
    state.publishedCalendars.set(
      year,
      standing(state.amendments).map(({ id }) => id),
    )
    state.outdatedCalendars = state.outdatedCalendars.filter((outdated) => outdated.year !== year)
  },

  'scan.attached'({ records }, { scan }) {
    records.scans.add({ ...scan, number: records.scans.count + 1 })
  },
}
