import type { FinalSettlement, IndexValue } from '#shared/records/contracts.ts'
import {
  awaitsAnswer,
  awaitsCountersigning,
  type Decision,
  type DecisionRequest,
  type Mandate,
} from '#shared/records/decisions.ts'
import type { Duty } from '#shared/records/duties.ts'
import { isOpenCase, type CancellationCase, type ReturnedRequest } from '#shared/records/error-trades.ts'
import type { LogEntry } from '#shared/records/log.ts'
import { incidentKey, type Explanation } from '#shared/records/incidents.ts'
import type { Agreement, QuotingTime } from '#shared/records/market-makers.ts'
import type { MemberFile } from '#shared/records/membership.ts'
import { isStillOwed, type Notice } from '#shared/records/notices.ts'
import {
  isPendingTpr,
  type Deal,
  type Outage,
  type Shortfall,
  type TprRequest,
  type Waiver,
} from '#shared/records/otc.ts'
import type { Person } from '#shared/records/people.ts'
import type { Restore } from '#shared/records/restore.ts'
import type { Release } from '#shared/records/results.ts'
import { certificateKey, type AccountEntry, type Certificate } from '#shared/records/registry.ts'
import type { Alert } from '#shared/records/surveillance.ts'
import type { DayDecision, Downtime, RestrictionPeriod, Suspension } from '#shared/records/supervision.ts'
import type { Order, Trade } from '#shared/records/trading.ts'
import { isWaiting, type TrayFile, type TrayPage } from '#shared/records/tray.ts'
import type { Day, Scan } from '#shared/records/venue.ts'
import { dateOf, daysBetween, startOfDay, type IsoDate } from '#shared/time.ts'
import { ORDER_LAYOUT, TRADE_LAYOUT } from '../structures/layouts.ts'
import type { History, RecordKind } from './history.ts'
import { Table, type TableKind } from './table.ts'
import { packOrder, unpackOrder } from './packed-order.ts'
import { packTrade, unpackTrade } from './packed-trade.ts'
import type { DayResults } from './state.ts'

/** The length tells where the member ends, whatever the two contain. */
export const orderKey = (member: string, id: string): string => `${member.length} ${member} ${id}`
export const resultsKey = (instrument: string, date: IsoDate): string => `${date} ${instrument}`
export const presenceKey = ({
  date,
  agreement,
  instrument,
}: Pick<QuotingTime, 'date' | 'agreement' | 'instrument'>): string => `${date} ${agreement} ${instrument}`

/** Only the newest order with an id is kept (ORD-11); the journal has them all. */
export const FINISHED_ORDERS: RecordKind<Order> = {
  name: 'order',
  packing: { pack: packOrder, unpack: unpackOrder },
  layout: ORDER_LAYOUT,
  keyOf: (order) => orderKey(order.member, order.id),
  dateOf: (order) => dateOf(order.placedAt),
}

export const TRADES: RecordKind<Trade> = {
  name: 'trade',
  packing: { pack: packTrade, unpack: unpackTrade },
  layout: TRADE_LAYOUT,
  keyOf: (trade) => String(trade.number),
  dateOf: (trade) => trade.date,
}

type Keeping<Item> = Pick<TableKind<Item>, 'rankOf' | 'isFinished'>

function named<Item extends { id: string; date: IsoDate }>(name: string, keeping: Keeping<Item>): TableKind<Item> {
  return { name, keyOf: (item) => item.id, dateOf: (item) => item.date, ...keeping }
}

function numbered<Item extends { number: number; date: IsoDate }>(
  name: string,
  isFinished: Keeping<Item>['isFinished'],
): TableKind<Item> {
  return {
    name,
    keyOf: (item) => String(item.number),
    dateOf: (item) => item.date,
    rankOf: (item) => item.number,
    isFinished,
  }
}

function dated<Item extends { date: IsoDate }>(
  name: string,
  keyOf: (item: Item) => string,
  isFinished: Keeping<Item>['isFinished'],
): TableKind<Item> {
  return { name, keyOf, dateOf: (item) => item.date, rankOf: (item) => startOfDay(item.date), isFinished }
}

/** How long a day's publications stay owed, and its finished papers at hand, before they are left to the history. */
const DAYS_AT_HAND = 14
const isOld = (date: IsoDate, today: IsoDate): boolean => daysBetween(date, today) > DAYS_AT_HAND
const always = (): boolean => true
const never = (): boolean => false

export const isCleared = (day: Day): boolean =>
  day.sessions.every((market) => day.handedOver[market]) && (!day.hasOtcResults || day.handedOver.RPM !== undefined)

const KINDS = {
  days: dated<Day>(
    'day',
    ({ date }) => date,
    (day, today) => isCleared(day) && isOld(day.date, today),
  ),
  results: {
    ...dated<DayResults>('results', ({ instrument, date }) => resultsKey(instrument, date), always),
    rich: true,
  },
  releases: numbered<Release>('release', ({ awaitsPage }) => !awaitsPage),
  certificates: {
    ...named<Certificate>('certificate', { rankOf: ({ entered }) => entered.at, isFinished: always }),
    keyOf: (certificate: Certificate) => certificateKey(certificate),
  },
  accountEntries: numbered<AccountEntry>('account-entry', always),
  memberFiles: named<MemberFile>('member-file', { rankOf: ({ date }) => startOfDay(date), isFinished: never }),
  people: named<Person>('person', { rankOf: ({ date }) => startOfDay(date), isFinished: never }),
  mandates: numbered<Mandate>('mandate', never),
  requests: numbered<DecisionRequest>('request', (request) => !awaitsAnswer(request)),
  decisions: numbered<Decision>('decision', (decision) => !awaitsCountersigning(decision)),
  explanations: dated<Explanation>('explanation', incidentKey, never),
  agreements: numbered<Agreement>('agreement', ({ status }) => status === 'ended'),
  presences: dated<QuotingTime>('presence', presenceKey, always),
  indexValues: dated<IndexValue>(
    'index-value',
    ({ date }) => date,
    ({ date }, today) => daysBetween(date, today) > 2 * 31,
  ),
  finalSettlements: dated<FinalSettlement>('final-settlement', ({ instrument }) => instrument, never),
  alerts: numbered<Alert>('alert', ({ reviewed }) => reviewed !== null),
  scans: numbered<Scan & { number: number }>('scan', always),
  trayFiles: dated<TrayFile>('tray-file', ({ sha256 }) => sha256, always),
  trayPages: numbered<TrayPage>('tray-page', (page) => !isWaiting(page)),
  suspensions: named<Suspension>('suspension', {
    rankOf: (halt) => halt.imposed.at,
    isFinished: (halt) => halt.status !== 'active',
  }),
  restrictions: numbered<RestrictionPeriod>('restriction', ({ endedAt }) => endedAt !== null),
  dayDecisions: numbered<DayDecision>('day-decision', ({ date }, today) => date < today),
  downtimes: named<Downtime & { date: IsoDate }>('downtime', {
    rankOf: (gap) => gap.since,
    isFinished: (gap, today) => isOld(gap.date, today),
  }),
  restores: numbered<Restore>('restore', never),
  notices: numbered<Notice>('notice', (notice) => !isStillOwed(notice)),
  log: numbered<LogEntry>('log-entry', always),
  duties: numbered<Duty>('duty', (duty) => duty.status !== 'open'),
  deals: named<Deal>('deal', {
    rankOf: (deal) => deal.entry.sequence,
    isFinished: (deal) => deal.status !== 'entered' && deal.status !== 'confirmed',
  }),
  waivers: numbered<Waiver>('waiver', (waiver) => waiver.usedBy !== null || waiver.voided !== null),
  outages: numbered<Outage>(
    'outage',
    (outage, today) => outage.voided !== null || (outage.until !== null && isOld(dateOf(outage.until), today)),
  ),
  shortfalls: named<Shortfall>('shortfall', {
    rankOf: (shortfall) => shortfall.recorded.at,
    isFinished: (shortfall) => shortfall.status === 'covered' || shortfall.status === 'voided',
  }),
  tprs: named<TprRequest>('tpr', {
    rankOf: (request) => request.requested.at,
    isFinished: (request) => !isPendingTpr(request),
  }),
  returns: numbered<ReturnedRequest>('return', always),
  cases: named<CancellationCase>('case', {
    rankOf: (found) => found.recorded.at,
    isFinished: (found) => !isOpenCase(found),
  }),
}

export type Tables = {
  readonly [Name in keyof typeof KINDS]: (typeof KINDS)[Name] extends TableKind<infer Item> ? Table<Item> : never
}

export function createTables(history: History): Tables {
  const tables = Object.entries<TableKind<unknown>>(KINDS).map(
    ([name, kind]) => [name, new Table(kind, history)] as const,
  )
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- each table is made from the kind of its name
  return Object.fromEntries(tables) as Tables
}
