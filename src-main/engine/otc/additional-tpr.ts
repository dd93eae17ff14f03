import type { CommandOf } from '#shared/commands/index.ts'
import { asReceived, isPendingTpr, type Shortfall, type TprFields, type TprRequest } from '#shared/records/otc.ts'
import { m } from '#shared/text/message.ts'
import { addDays, type IsoDate } from '#shared/time.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { instrumentOf, knownRecord, requireNewRecord, rulebookOf } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { requireNotBefore, requireNotBeforePaper } from '../step-order.ts'
import type { Handlers, Turn } from '../turn.ts'
import { dayKind, isTrading, nearestDay } from '../venue/calendar.ts'
import { givenFields } from '../venue/given-fields.ts'
import { requireChange } from './corrections.ts'
import { dealAccount, requireDealCover, requireDealsAllowed, requireSoundTerms } from './deal-checks.ts'
import { makeOtcTrade, removeDisplacedOrders } from './otc-trade.ts'
import { knownShortfall } from './shortfalls.ts'

/** The first date from `from` on that has no trading. */
export const firstTprDate = (state: State, from: IsoDate): IsoDate =>
  nearestDay(state, 'RPM', addDays(from, -1), (kind) => !isTrading(kind))

/** Oldest first. A request is filed under the date of its execution, which is never before its shortfall's. */
export const requestsFor = (state: State, { id, date }: Shortfall): TprRequest[] =>
  state.records.tprs.onDates(date, '9999-12-31').filter(({ shortfall }) => shortfall === id)

export const tprFieldsOf = (fields: TprFields): Required<TprFields> => ({
  seller: fields.seller,
  quantity: fields.quantity,
  price: fields.price,
  date: fields.date,
  buyAccount: fields.buyAccount ?? null,
  sellAccount: fields.sellAccount ?? null,
  receivedAt: fields.receivedAt ?? null,
})

const STEPS = {
  request: m('the member’s request', 'wniosek członka'),
  agreement: m('the clearing house’s agreement', 'zgoda Izby Rozliczeniowej'),
}

/** TPR-1: a shortfall that names an account is covered on it. */
function buyersAccount(
  state: State,
  { member, instrument, account }: Shortfall,
  named: string | undefined,
): string | null {
  if (account === null) return dealAccount(state, member, instrument, named)
  if (named && named !== account) refuse('tpr-other-account', { account }, rulebookOf(state, instrument))
  return account
}

/** A request's fields once they are checked: what the command gives, over what stood before. */
function checkedFields(
  turn: Turn,
  shortfall: Shortfall,
  command: CommandOf<'tpr.request' | 'tpr.correct'>,
  before: TprFields,
): TprFields {
  const { state } = turn
  const isNew = command.cmd === 'tpr.request'
  const fields = tprFieldsOf({ ...before, ...givenFields(command, ['seller', 'quantity', 'price', 'date']) })
  requireValidRequest(state, shortfall, fields)
  if (command.receivedAt !== undefined) fields.receivedAt = turn.pastInstant(command.receivedAt)
  if (isNew || command.buyAccount !== undefined) fields.buyAccount = buyersAccount(state, shortfall, command.buyAccount)
  if (isNew || command.sellAccount !== undefined || fields.seller !== before.seller)
    fields.sellAccount = dealAccount(state, fields.seller, shortfall.instrument, command.sellAccount)
  return fields
}

function requireWithinShortfall(state: State, { instrument, missing }: Shortfall, quantity: number): void {
  const { id, unit } = instrumentOf(state, instrument).rules
  if (quantity > missing)
    refuse('tpr-too-large', { missing: { quantity: missing, unit }, quantity: { quantity, unit } }, id)
}

/** TPR-2 */
function requireValidRequest(state: State, shortfall: Shortfall, fields: TprFields): void {
  const { member, instrument } = shortfall
  const { seller, quantity, date } = fields
  const rulebook = requireSoundTerms(state, { ...fields, instrument, buyer: member }).rules.id
  if (seller === member) refuse('tpr-own-seller', { member }, rulebook)
  requireWithinShortfall(state, shortfall, quantity)
  if (date < state.today)
    refuse('tpr-date-passed', { date: { date }, next: { date: firstTprDate(state, state.today) } }, rulebook)
  if (isTrading(dayKind(state, 'RPM', date)))
    refuse('tpr-on-trading-day', { date: { date }, next: { date: firstTprDate(state, date) } }, rulebook)
}

function requestIn(state: State, id: string, statuses: TprRequest['status'][]): TprRequest {
  const request = knownRecord(state.records.tprs, 'thing.tpr', id)
  const { status, instrument } = request
  if (!statuses.includes(status))
    refuse('tpr-wrong-status', { id, status: { term: `tpr.${status}` } }, rulebookOf(state, instrument))
  return request
}

const UNDECIDED: TprRequest['status'][] = ['requested', 'agreed']

export function lapseTprRequests(turn: Turn): void {
  for (const request of turn.state.records.tprs.live.values()) {
    if (isPendingTpr(request) && request.date <= turn.state.today)
      turn.emit({ type: 'tpr.lapsed', at: turn.now, id: request.id })
  }
}

export const tprHandlers: Handlers<
  'tpr.request' | 'tpr.correct' | 'tpr.void' | 'tpr.agree' | 'tpr.decide' | 'tpr.execute'
> = {
  'tpr.request'(turn, command) {
    const { state } = turn
    const shortfall = knownShortfall(state, command.shortfall)
    const { seller, quantity, price, date } = command
    requireNewRecord(state.records.tprs, 'thing.tpr', command.id)
    const fields = checkedFields(turn, shortfall, command, { seller, quantity, price, date })
    turn.emit({
      type: 'tpr.requested',
      at: turn.now,
      request: {
        id: command.id,
        shortfall: shortfall.id,
        buyer: shortfall.member,
        instrument: shortfall.instrument,
        ...fields,
        status: 'requested',
        requested: turn.stamp(command),
        agreed: null,
        decided: null,
        executed: null,
        corrections: [],
        voided: null,
      },
    })
  },

  /** COR-1 */
  'tpr.correct'(turn, command) {
    const request = requestIn(turn.state, command.id, UNDECIDED)
    const fields = checkedFields(turn, knownShortfall(turn.state, request.shortfall), command, request)
    requireChange(tprFieldsOf(request), fields)
    turn.emit({
      type: 'tpr.corrected',
      at: turn.now,
      id: request.id,
      instrument: request.instrument,
      fields,
      stamp: turn.reasoned(command),
    })
  },

  /** COR-1, COR-3 */
  'tpr.void'(turn, command) {
    const { id } = requestIn(turn.state, command.id, [...UNDECIDED, 'approved'])
    turn.emit({ type: 'tpr.voided', at: turn.now, id, stamp: turn.reasoned(command) })
  },

  /** TPR-3 */
  'tpr.agree'(turn, command) {
    const { id, instrument, requested, receivedAt } = requestIn(turn.state, command.id, ['requested'])
    requireAuthority(command, ['clearing'], 'tpr-agree-authority', rulebookOf(turn.state, instrument))
    requireNotBeforePaper(turn, command, asReceived(requested, receivedAt), STEPS.request)
    turn.emit({ type: 'tpr.agreed', at: turn.now, id, stamp: turn.stamp(command) })
  },

  'tpr.decide'(turn, command) {
    const { approve, reason = null } = command
    const { id, instrument, agreed, requested, receivedAt } = requestIn(turn.state, command.id, UNDECIDED)
    const rulebook = rulebookOf(turn.state, instrument)
    requireAuthority(command, ['board'], 'tpr-decide-authority', rulebook)
    if (approve && !agreed) refuse('tpr-no-agreement', {}, rulebook)
    if (approve) requireNotBefore(turn, command, agreed, STEPS.agreement)
    else requireNotBeforePaper(turn, command, asReceived(requested, receivedAt), STEPS.request)
    turn.emit({ type: 'tpr.decided', at: turn.now, id, approve, reason, stamp: turn.stamp(command) })
  },

  /** TPR-4 */
  'tpr.execute'(turn, command) {
    const { state } = turn
    const request = requestIn(state, command.id, ['approved'])
    const { id, date } = request
    if (date > state.today) refuse('tpr-before-date', { date: { date } }, rulebookOf(state, request.instrument))
    requireDealsAllowed(requireSoundTerms(state, request))
    requireDealCover(state, request, 'tpr', 'sell')
    requireDealCover(state, request, 'tpr', 'buy')
    requireWithinShortfall(state, knownShortfall(state, request.shortfall), request.quantity)
    const trade = makeOtcTrade(turn, id, 'tpr', request, date)
    turn.emit({ type: 'tpr.executed', at: turn.now, id, trade, stamp: turn.stamp(command) })
    removeDisplacedOrders(turn, 'tpr', request)
  },
}
