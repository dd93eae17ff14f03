import { hasTerm } from '#shared/amendments/in-force.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import type { ScanSubject } from '#shared/vocabulary.ts'
import { beginDay } from '../clock.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { refuseUnknown } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { forTheRecord, type Handlers } from '../turn.ts'
import { givenFields } from './given-fields.ts'

const PROFILE = ['name', 'address', 'phone', 'fax', 'email', 'knfEmail', 'clearingEmail'] as const

function subjectExists({ members, amendments, records }: State, thing: ScanSubject, id: string): boolean {
  if (thing === 'amendment') return amendments.some((amendment) => amendment.id === id)
  if (thing === 'member') return members.has(id)
  return records[`${thing}s`].find(id) !== undefined
}

export const venueHandlers: Handlers<
  'venue.open' | 'venue.describe' | 'wait' | 'calendar.set' | 'calendar.publish' | 'scan.attach'
> = {
  'venue.open'(turn, { seed, name = '', mode = 'rehearsal' }) {
    if (turn.state.opened) refuse('venue-open-already')
    turn.emit({ type: 'venue.opened', at: turn.now, seed, name, mode })
    beginDay(turn)
  },

  'venue.describe'(turn, command) {
    turn.emit({ type: 'venue.described', at: turn.now, changes: givenFields(command, PROFILE) })
  },

  wait: forTheRecord,

  'calendar.set'(turn, command) {
    const { market, date, day } = command
    requireAuthority(command, MARKET_RULES[market].calendarSetBy, 'calendar-authority')
    if (day === 'otc' && !hasTerm(market, 'otcDays')) refuse('calendar-no-otc')
    if (date <= turn.state.today) refuse('calendar-past', { today: { date: turn.state.today } })
    turn.emit({ type: 'calendar.changed', at: turn.now, market, date, day, stamp: turn.stamp(command) })
  },

  'calendar.publish'(turn, { year }) {
    turn.emit({ type: 'calendar.published', at: turn.now, year })
  },

  'scan.attach'(turn, { thing, id, part = null, sha256, name, mediaType, bytes, pages }) {
    if (!subjectExists(turn.state, thing, id)) refuseUnknown(`thing.${thing}`, id)
    const scan = {
      thing,
      id,
      part,
      sha256,
      name,
      mediaType,
      bytes,
      pages,
      date: turn.state.today,
      attachedAt: turn.now,
    }
    turn.emit({ type: 'scan.attached', at: turn.now, scan })
  },
}
