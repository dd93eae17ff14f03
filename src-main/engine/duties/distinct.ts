import { changesOn } from '#shared/amendments/rows.ts'
import { tellTermChanges } from '#shared/amendments/words.ts'
import type { Duty } from '#shared/records/duties.ts'
import type { Notice } from '#shared/records/notices.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { joined } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import { sentence, type Value, type Values } from '#shared/text/translate.ts'
import { dateOf, type Instant, type IsoDate } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import type { State } from '../state/state.ts'

const TEXT = {
  telephone: m('by telephone', 'telefonicznie'),
  fax: m('by fax', 'faksem'),
  gap: m('downtime from {since}', 'przerwa od {since}'),
  since: m('from {since}', 'od {since}'),
  case: m('case {id}', 'sprawa {id}'),
  more: m('And {count} more', 'I jeszcze {count}'),
  corrects: m('of no. {number}', 'do nr {number}'),
}

type Marks = (Value | null | undefined | false)[]

const momentOn = (date: IsoDate, at: Instant): Value => (dateOf(at) === date ? { time: at } : { dateTime: at })

const MOST_NAMED = 2
const MOST_CHANGES = 4

const scopeOf = (market: Market, codes: string[]): string =>
  codes.length === 0 || codes.length > MOST_NAMED ? market : codes.join(', ')

const beginningOf = ({ afterDowntime, since }: Suspension, date: IsoDate): Value =>
  sentence(afterDowntime ? TEXT.gap : TEXT.since, { since: momentOn(date, since) })

function noticeMarks(state: State, { subject, market, facts, channel }: Notice, date: IsoDate): Marks {
  const way = (channel === 'telephone' || channel === 'fax') && sentence(TEXT[channel])
  const corrects = facts.kind === 'correction' && sentence(TEXT.corrects, { number: String(facts.corrects) })
  if (subject.thing === 'case') return [way, corrects, sentence(TEXT.case, { id: subject.id })]
  if (subject.thing === 'member') return [way, subject.id]
  if (subject.thing === 'restore') return []
  if (subject.thing === 'announcement') return [corrects, facts.kind === 'announcement' && facts.title]
  if ('resolution' in facts) return [market, facts.resolution]
  const halt = subject.thing === 'suspension' && state.records.suspensions.find(subject.id)
  if (halt)
    return [way, corrects, halt.afterDowntime ? market : scopeOf(market, halt.instruments), beginningOf(halt, date)]
  const scope = scopeOf(market, ('instruments' in facts && facts.instruments) || [])
  return [way, corrects, scope, 'date' in facts && facts.date !== date && { date: facts.date }]
}

function marksOf(state: State, { kind, subject, values }: Duty, date: IsoDate): Marks {
  switch (kind) {
    case 'deliver-notice': {
      const notice = state.records.notices.find(subject)
      return notice ? noticeMarks(state, notice, date) : []
    }
    case 'resume-trading':
    case 'extend-suspension': {
      const halt = state.records.suspensions.find(subject)
      return [halt && beginningOf(halt, date)]
    }
    case 'cover-shortfall':
      return [values.instrument, subject]
    case 'hand-over':
    case 'accept-deals':
    case 'publish-results':
    case 'correct-results':
      return [!subject.includes(date) && values.date]
    default:
      return []
  }
}

function newFigures(state: State, { kind, subject }: Duty, market: Market): Values {
  const changes = kind === 'note-amendment' ? changesOn(state.amendments, market, subject.slice(market.length + 1)) : []
  const told = tellTermChanges(changes)
  const more = told.length > MOST_CHANGES && sentence(TEXT.more, { count: told.length - MOST_CHANGES })
  return told.length > 0 ? { changes: joined([...told.slice(0, MOST_CHANGES), more], '. ') } : {}
}

/**
 * For showing a duty on `date`: adds what tells it from those that would read alike, such as its instrument, gap,
 * channel or day, and the §§ of its own market.
 */
export function distinct(state: State, duty: Duty, date: IsoDate): Duty {
  const marks = marksOf(state, duty, date)
  const market = MARKETS.find((each) => each === duty.values.market)
  const values = { ...(market && { basis: market, ...newFigures(state, duty, market) }), ...duty.values }
  return {
    ...duty,
    rulebook: duty.rulebook ?? (market ? MARKET_RULES[market].soleRulebook : null),
    values: marks.some(Boolean) ? { ...values, which: joined(marks) } : values,
  }
}
