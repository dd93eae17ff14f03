import { hasTerm } from '#shared/amendments/in-force.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { beginDay } from '../clock.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { forTheRecord, type Handlers } from '../turn.ts'
import { givenFields } from './given-fields.ts'
import { attachScan, requireSubject } from './scans.ts'

const PROFILE = ['name', 'address', 'phone', 'fax', 'email', 'knfEmail', 'clearingEmail'] as const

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

  'scan.attach'(turn, command) {
    requireSubject(turn.state, command.thing, command.id)
    attachScan(turn, { ...command, part: command.part ?? null })
  },
}
