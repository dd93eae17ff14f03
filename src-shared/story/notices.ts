import { amendmentParticulars } from '../amendments/notice.ts'
import { finalEndOf, paragraphOf } from '../records/deliveries.ts'
import type { Notice, NoticeFacts, Recipient } from '../records/notices.ts'
import { haltRulebook, RULEBOOKS } from '../rulebooks/index.ts'
import { basisOf, type Basis } from '../rules/bases.ts'
import { citation } from '../rules/citations.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence, type Values } from '../text/translate.ts'
import { tellHaltEnd, tellSequel } from './halt-ends.ts'
import { tellNewHours, tellRestriction, tellSuspensionEnd } from './halts.ts'
import { FINISHED_BODIES, NOTICE_BODIES } from './notice-bodies.ts'
import { ifGiven, inBothLanguages, joined, REASON } from './phrases.ts'
import { restoreParticulars } from './restore.ts'

type Kind = NoticeFacts['kind']
type Reader = Pick<Recipient, 'to' | 'trades'>

export const NOTICE_NAMES: Readonly<Record<Kind, Message>> = {
  suspension: m('suspension of trading', 'zawieszenie obrotu'),
  'suspension-extended': m('extended suspension', 'przedłużenie zawieszenia obrotu'),
  'session-moved': m('new session hours', 'zmiana godzin sesji'),
  'session-ended': m('early end of the session', 'wcześniejsze zakończenie sesji'),
  'session-cancelled': m('cancelled session', 'odwołanie sesji'),
  'session-restored': m('restored session', 'przywrócenie sesji'),
  restriction: m('restriction of trading', 'ograniczenie obrotu'),
  'suspension-ended': m('end of a suspension', 'koniec zawieszenia obrotu'),
  'restriction-ended': m('end of a restriction', 'zniesienie ograniczenia obrotu'),
  announcement: m('announcement', 'komunikat'),
  correction: m('correction of a notice', 'sprostowanie powiadomienia'),
  restore: m('restore of the exchange’s system from a copy', 'przywrócenie systemu Giełdy z kopii'),
  amendment: m('amendment of the rules', 'zmiana zasad'),
  'amendment-withdrawn': m('withdrawn amendment of the rules', 'wycofanie zmiany zasad'),
  'case-announcement': m('request to cancel trades', 'wniosek o anulowanie transakcji'),
  'case-notification': m('request for your statement', 'prośba o oświadczenie'),
  'case-extension': m('new deadline for statements', 'nowy termin oświadczeń'),
  'case-withdrawal': m('request to cancel trades withdrawn', 'wycofanie wniosku o anulowanie'),
  'case-decision': m('decision on cancelling trades', 'decyzja w sprawie anulowania'),
  'market-maker-signed': m('new market maker', 'umowa z animatorem rynku'),
  'market-maker-terminated': m('end of a market maker’s agreement', 'wypowiedzenie umowy z animatorem'),
  'publication-delayed': m('delay in publishing market data', 'opóźnienie publikacji informacji giełdowych'),
}

export const isNoticeKind = (kind: unknown): kind is Kind =>
  typeof kind === 'string' && Object.hasOwn(NOTICE_NAMES, kind)

const TRADES = m(' It concerns your trades no. {value}.', ' Dotyczy to Państwa transakcji nr {value}.')
const DECIDED_BY = m('by decision of {by}', 'Decyzja: {by}')
const BY_ITSELF = m(
  'automatically, because the exchange’s system had stopped',
  'Zawieszenie nastąpiło samoczynnie, wskutek przerwy w działaniu systemu Giełdy',
)
const TAKEN_AT = m(' The decision was taken at {value}.', ' Decyzję podjęto {value}.')
const IN_ERROR = m(
  ' The suspension of trading in {value} was entered in error, and is not in force.',
  ' Zawieszenie obrotu instrumentami {value} wpisano omyłkowo; nie obowiązuje ono.',
)
const WITHDRAWN = m(' The announcement “{value}” is withdrawn.', ' Komunikat „{value}” zostaje wycofany.')
const WITHDRAWAL = m('Withdrawn: {title}', 'Wycofano: {title}')
const FINISHED = m('{subject} (no longer in force)', '{subject} (już nie obowiązuje)')
const MEMBERS = m(
  '{count, plural, one {# member} other {# members}}',
  '{count, plural, one {# członek} other {# członków}} giełdy',
)
const MOST_NAMED = 12

/** Their codes, or how many they are if that would be a long list. */
export const tellRoll = (roll: readonly string[]): Sentence =>
  roll.length > MOST_NAMED ? sentence(MEMBERS, { count: roll.length }) : joined(roll)

const BASIS = m(
  'Legal basis: the {rulebook} trading rules, {place}.',
  'Podstawa prawna: {place} szczegółowych zasad obrotu {rulebook}.',
)

/** The chair's own words about an error trade may name its applicant, whom no member may learn (ERR-4). */
function mayReadReason(facts: NoticeFacts, reader: Reader | undefined): boolean {
  if (!('ground' in facts) || facts.ground !== 'error-trade') return true
  return reader?.to === 'knf' || reader?.to === 'clearing'
}

function particulars(facts: NoticeFacts): Values {
  switch (facts.kind) {
    case 'suspension':
      return {
        since: { dateTime: facts.since },
        end: tellSuspensionEnd(facts),
        // Whoever suspends names an end; only the suspension after downtime has none (LIVE-2).
        by:
          facts.until === null ? sentence(BY_ITSELF) : sentence(DECIDED_BY, { by: { term: `authority.${facts.by}` } }),
        ground: { term: `ground.${facts.ground}` },
      }
    case 'suspension-extended':
      return {
        since: { dateTime: facts.since },
        until: { dateTime: facts.until },
        ground: { term: `ground.${facts.ground}` },
      }
    case 'session-moved':
      return { date: { date: facts.date }, hours: tellNewHours(facts) }
    case 'session-ended':
      return { endedAt: { dateTime: facts.endedAt } }
    case 'session-cancelled':
    case 'session-restored':
      return { date: { date: facts.date } }
    case 'restriction':
      return { terms: tellRestriction(facts, facts.market === 'RIF' ? ['contract'] : []) }
    case 'suspension-ended':
    case 'restriction-ended':
      return { since: { dateTime: facts.since }, endedAt: { dateTime: facts.end.at } }
    case 'announcement':
      return { text: facts.text }
    case 'correction':
      return {
        corrects: facts.corrects,
        draftedAt: { dateTime: facts.correctsDraftedAt },
        suspension: joined([ifGiven(IN_ERROR, facts.instruments?.join(', ')), ifGiven(WITHDRAWN, facts.title)], ''),
      }
    case 'amendment':
    case 'amendment-withdrawn':
      return amendmentParticulars(facts)
    case 'restore':
      return restoreParticulars(facts)
    case 'case-announcement':
    case 'case-withdrawal':
      return {}
    case 'case-notification':
    case 'case-extension':
      return { deadline: { dateTime: facts.deadline } }
    case 'case-decision':
      return { cancelled: String(facts.cancelled), decidedAt: { dateTime: facts.decidedAt } }
    case 'market-maker-signed':
      return { member: facts.memberName }
    case 'market-maker-terminated':
      return { member: facts.memberName, lastDay: { date: facts.lastDay } }
    case 'publication-delayed':
      return { end: tellSuspensionEnd({ until: facts.until, lapses: true }) }
  }
}

/** Which § of HALT-1 a notice rests on. */
export const basisOfNotice = (facts: NoticeFacts): Basis | undefined =>
  facts.kind === 'suspension' ? basisOf(facts.ground, facts.by) : undefined

export function tellBasis({ rule, market, facts }: Pick<Notice, 'rule' | 'market' | 'facts'>): Sentence | null {
  const rulebook = haltRulebook(market)
  if (rule === 'HALT-8' || citation(rule, rulebook, 'en') === null) return null
  const rules = facts.kind === 'suspension' && facts.extended ? [rule, 'HALT-3'] : [rule]
  const place = inBothLanguages((language) =>
    rules.map((each) => citation(each, rulebook, language, basisOfNotice(facts))).join(', '),
  )
  return sentence(BASIS, { place, rulebook: RULEBOOKS[rulebook].shortName.en })
}

interface ToldNotice {
  subject: Sentence
  /** Paragraphs are parted by an empty line. It has no greeting or signature. */
  body: Sentence
}

type Worded = Pick<Notice, 'facts' | 'rule' | 'market' | 'ends' | 'paragraphs'>

function subjectOf({ facts, market }: Worded): Sentence {
  if (facts.kind === 'announcement') return joined([facts.market, facts.title], ': ')
  if (facts.kind === 'correction' && facts.title) return sentence(WITHDRAWAL, { title: facts.title })
  const about = 'instrument' in facts ? facts.instrument : facts.kind !== 'restore' && market
  return joined([about, sentence(NOTICE_NAMES[facts.kind])], ': ')
}

/** Without a `reader` it holds only what every recipient may read. What has ended is told in the past tense. */
export function tellNotice(notice: Worded, reader?: Reader): ToldNotice {
  const { facts, market, ends = [] } = notice
  const finalEnd = finalEndOf(notice)
  const instruments = 'instruments' in facts ? facts.instruments?.join(', ') : 'instrument' in facts && facts.instrument
  const text = sentence((finalEnd && FINISHED_BODIES[facts.kind]) ?? NOTICE_BODIES[facts.kind], {
    ...particulars(facts),
    ...(finalEnd && { endedAt: { dateTime: finalEnd.at } }),
    market,
    instruments: instruments || '',
    reason: joined(
      [
        ifGiven(REASON, 'reason' in facts && mayReadReason(facts, reader) && facts.reason),
        ifGiven(TAKEN_AT, 'takenAt' in facts && facts.takenAt !== undefined && { dateTime: facts.takenAt }),
      ],
      '',
    ),
    trades: ifGiven(TRADES, reader?.trades.join(', ')),
  })
  const outcomes =
    facts.kind === 'suspension-ended'
      ? [tellSequel(facts.end)]
      : ends.map((end) => tellHaltEnd(end, facts.kind === 'restriction' ? 'restriction' : 'suspension'))
  const subject = subjectOf(notice)
  return {
    subject: finalEnd ? sentence(FINISHED, { subject }) : subject,
    body: joined([text, ...outcomes, paragraphOf(notice), tellBasis(notice)], '\n\n'),
  }
}
