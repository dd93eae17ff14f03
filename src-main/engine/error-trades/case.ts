import type {
  CancellationCase,
  CaseRequest,
  CaseStatus,
  CaseTrade,
  Consent,
  Statement,
  TelephoneCall,
} from '#shared/records/error-trades.ts'
import { takenAt, type Stamp } from '#shared/records/stamp.ts'
import { m } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import { refuse } from '../refuse.ts'
import { knownRecord } from '../state/lookup.ts'
import type { State } from '../state/state.ts'

export const OPEN_STATUSES: CaseStatus[] = ['requested', 'notified']

export const knownCase = (state: State, id: string): CancellationCase =>
  knownRecord(state.records.cases, 'thing.case', id)

export function caseIn(state: State, id: string, statuses: CaseStatus[]): CancellationCase {
  const found = knownCase(state, id)
  if (!statuses.includes(found.status)) refuse('case-wrong-status', { id, status: { term: `case.${found.status}` } })
  return found
}

const sidesOf = (trades: CaseTrade[]): { member: string; quantity: number }[] =>
  trades.flatMap(({ buyer, seller, quantity }) => [
    { member: buyer, quantity },
    { member: seller, quantity },
  ])

export const partiesOf = ({ trades }: CaseRequest): string[] => [
  ...new Set(sidesOf(trades).map(({ member }) => member)),
]
export const otherPartiesOf = (request: CaseRequest): string[] =>
  partiesOf(request).filter((member) => member !== request.applicant)

export function tradesOfParty({ trades }: CaseRequest, member: string): number[] {
  return trades.filter(({ buyer, seller }) => buyer === member || seller === member).map(({ number }) => number)
}

export function statementOf({ statements }: CancellationCase, member: string): Statement | undefined {
  return statements.find((statement) => statement.member === member && !statement.voided)
}

/** ERR-6: the fewest parties, and contracts on both sides, that make consent. */
export const consentNeeds = ({
  parties,
  sides,
}: Pick<Consent, 'parties' | 'sides'>): { parties: number; sides: number } => ({
  parties: Math.floor(parties / 2) + 1,
  sides: Math.ceil((9 * sides) / 10),
})

/** ERR-6. With `silenceAgrees`, it is the best that can still come of the case. */
export function consentOf(found: CancellationCase, silenceAgrees = false): Consent {
  const agrees = (member: string): boolean =>
    member === found.applicant || (statementOf(found, member)?.consent ?? silenceAgrees)
  const total = (sides: { quantity: number }[]): number => sides.reduce((sum, { quantity }) => sum + quantity, 0)
  const parties = partiesOf(found)
  const partiesAgreeing = parties.filter(agrees).length
  const sides = total(sidesOf(found.trades))
  const sidesAgreeing = total(sidesOf(found.trades).filter(({ member }) => agrees(member)))
  const needs = consentNeeds({ parties: parties.length, sides })
  return {
    parties: parties.length,
    partiesAgreeing,
    sides,
    sidesAgreeing,
    reached: partiesAgreeing >= needs.parties && sidesAgreeing >= needs.sides,
    silent: otherPartiesOf(found).filter((member) => !statementOf(found, member)),
  }
}

/** When the statement came that made consent, or null while there is none. */
export function consentReachedAt(found: CancellationCase): Instant | null {
  const reachedBy = (time: Instant): boolean =>
    consentOf({ ...found, statements: found.statements.filter(({ receivedAt }) => receivedAt <= time) }).reached
  const times = [found.receivedAt, ...found.statements.map(({ receivedAt }) => receivedAt)]
  return times.toSorted((a, b) => a - b).find(reachedBy) ?? null
}

/** COR-4: what a refusal calls the step that another answers. */
export const STEP_NAMES = {
  request: m('the request', 'wniosek'),
  notification: m('the notification', 'powiadomienie stron'),
  consent: m('the parties’ consent', 'zgoda stron'),
}

/** The time that the parties are told: when the trades were cancelled in the system, or when the Board refused (ERR-7). */
export const toldTimeOf = (cancelled: boolean, decided: Stamp): Instant => (cancelled ? decided.at : takenAt(decided))

export type Call = Pick<TelephoneCall, 'about' | 'member'>

/** ERR-3: the telephone confirmations that the case's steps so far call for. */
export function callsOwed(found: CancellationCase): Call[] {
  const { applicant, notified, withdrawn, voided } = found
  if (voided) return []
  const others = notified ? otherPartiesOf(found) : []
  return [
    { about: 'request' as const, member: applicant },
    ...(withdrawn ? [] : others).map((member) => ({ about: 'notification' as const, member })),
    ...others.filter((member) => statementOf(found, member)).map((member) => ({ about: 'statement' as const, member })),
    ...(withdrawn ? [{ about: 'withdrawal' as const, member: applicant }] : []),
  ]
}

export function callsMissing(found: CancellationCase): Call[] {
  return callsOwed(found).filter(
    ({ about, member }) =>
      !found.calls.some((call) => call.about === about && call.member === member && !call.outdated),
  )
}
