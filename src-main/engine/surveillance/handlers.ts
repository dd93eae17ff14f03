import type { SurveillanceEvent } from '#shared/events/surveillance.ts'
import { m } from '#shared/text/message.ts'
import { isPublicationDelayed } from '../clearing/publications.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import { draftNotice, toAudiences } from '../supervision/notices.ts'
import { requireNotBefore } from '../step-order.ts'
import type { Handlers, Reducers } from '../turn.ts'

export const surveillanceHandlers: Handlers<'alert.review' | 'publication.delay' | 'publication.resume'> = {
  'alert.review'(turn, command) {
    const { number, reviewed } = knownRecord(turn.state.records.alerts, 'thing.alert', command.alert)
    if (reviewed) refuse('done-already', { when: { dateTime: reviewed.at } })
    turn.emit({ type: 'alert.reviewed', at: turn.now, number, stamp: turn.reasoned(command) })
  },

  /** PUB-3 */
  'publication.delay'(turn, command) {
    const { market, reason } = command
    requireAuthority(command, ['board'], 'publication-authority')
    const until = command.until === undefined ? null : turn.instant(command.until)
    if (until !== null && until <= turn.now) refuse('publication-end-passed', { now: { dateTime: turn.now } })
    turn.emit({ type: 'publication.delayed', at: turn.now, market, until, stamp: turn.reasoned(command) })
    const facts = { kind: 'publication-delayed' as const, market, reason, until }
    draftNotice(turn, {
      rule: 'PUB-3',
      market,
      subject: { thing: 'publication', id: market },
      facts,
      recipients: toAudiences(['public']),
    })
  },

  'publication.resume'(turn, command) {
    const { market } = command
    requireAuthority(command, ['board'], 'publication-authority')
    if (!isPublicationDelayed(turn.state, market, turn.now)) refuse('publication-not-delayed', { market })
    requireNotBefore(
      turn,
      command,
      turn.state.publicationDelays[market]?.imposed,
      m('the delay', 'wstrzymanie publikacji'),
    )
    turn.emit({ type: 'publication.resumed', at: turn.now, market, stamp: turn.stamp(command) })
  },
}

export const surveillanceReducers: Reducers<SurveillanceEvent['type']> = {
  'alert.raised'(state, { at, number, member, instrument, finding }) {
    state.records.alerts.add({
      number,
      date: state.today,
      raisedAt: at,
      member,
      instrument,
      finding,
      repeats: 0,
      later: [],
      worst: null,
      reviewed: null,
    })
  },

  'alert.repeated'(state, { at, number, seen, named }) {
    const alert = state.records.alerts.edit(number)
    alert.repeats += 1
    if (!seen || !named) return
    if (named === 'worst') alert.worst = alert.later.length
    alert.later.push({ at, finding: seen.finding })
  },

  'alert.extended'(state, { number, seen }) {
    const alert = state.records.alerts.edit(number)
    const latest = alert.later.at(-1) ?? alert
    latest.finding = structuredClone(seen.finding)
  },

  'alert.reviewed'(state, { number, stamp }) {
    state.records.alerts.edit(number).reviewed = stamp
  },

  'publication.delayed'(state, { market, until, stamp }) {
    state.publicationDelays[market] = { until, imposed: stamp }
  },

  'publication.resumed'(state, { at, market }) {
    const delay = state.publicationDelays[market]
    state.publicationDelays[market] = delay && { ...delay, until: at }
  },
}
