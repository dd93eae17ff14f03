import { FINISHED_ORDERS, orderKey, TRADES } from '#main/engine/state/record-kinds.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Entry } from '#main/store/journal.ts'
import { placedAs } from '#main/store/placing.ts'
import { isObject } from '#shared/commands/read.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { readGrosze, type Grosze } from '#shared/money.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { tellStop, tellValidity } from '#shared/story/order.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { endOfDay, type Instant } from '#shared/time.ts'
import { SIDES, type Side } from '#shared/vocabulary.ts'
import { column, paragraph, table, type Column } from '../blocks.ts'
import type { Cell, Text } from '../document.ts'
import type { Paper, Params } from '../paper.ts'
import { cited, money, together } from '../parts.ts'
import { entriesOn, type Source } from '../source.ts'
import { WORDS } from '../words.ts'
import { narrowedSubtitle, NARROWING_PICKS } from './narrowing.ts'
import { hadTrading, isPartyTo } from './trade-parts.ts'

const TEXT = {
  entry: m('Journal entry', 'Wpis w dzienniku'),
  event: m('Event', 'Zdarzenie'),
  number: m('Order no.', 'Nr zlecenia'),
  id: m('Order id', 'Oznaczenie zlecenia'),
  trade: m('Trade no.', 'Nr transakcji'),
  details: m('Details', 'Szczegóły'),
  sender: m('Sent by', 'Nadawca'),
  placed: m('placed', 'złożenie'),
  modified: m('modified', 'modyfikacja'),
  activated: m('activated', 'aktywacja'),
  triggered: m('triggered', 'spełnienie warunku'),
  suspended: m('suspended', 'zawieszenie'),
  executed: m('executed', 'realizacja'),
  refused: m('refused', 'odrzucenie'),
  tradeCancelled: m('trade cancelled', 'anulowanie transakcji'),
  keepsPriority: m('keeps its priority', 'zachowuje pierwszeństwo'),
  newPriority: m('new priority', 'traci pierwszeństwo'),
  onBehalf: m('placed by the exchange: {reason}', 'złożone przez giełdę: {reason}'),
  none: m('There were no order events.', 'Nie było zdarzeń dotyczących zleceń.'),
  how: m(
    'Times are Warsaw’s. The quantity is what remains of the order, or for an execution what was traded. A trade has a line for each of its two orders. What has no sender happened by the rules.',
    'Czas warszawski. Ilość to pozostała część zlecenia, a przy realizacji – ilość w transakcji. Transakcja ma osobny wiersz dla każdego z dwóch zleceń. Zdarzenia bez nadawcy wynikły z regulaminu.',
  ),
}

interface Line {
  at: Instant
  what: Text
  member?: string
  number?: number
  id?: string
  instrument?: string
  side?: Side
  quantity?: number
  price?: Grosze | null
  account?: string | null
  trade?: number
  details?: Cell
  /** The venue did it by its rules, whoever sent the journal entry in which it stands. */
  byRule?: boolean
  rule?: string | null
}

function linesOf(event: VenueEvent): Line[] {
  switch (event.type) {
    case 'order.placed': {
      const { status, stop, onBehalf } = event
      const terms = [
        tellValidity(event),
        status === 'local' && ({ term: 'order.local' } as const),
        stop && tellStop(stop),
        onBehalf !== null && sentence(TEXT.onBehalf, { reason: onBehalf }),
      ]
      return [{ ...event, what: TEXT.placed, details: together(terms) }]
    }
    case 'order.modified':
      return [{ ...event, what: TEXT.modified, details: event.keepsPriority ? TEXT.keepsPriority : TEXT.newPriority }]
    case 'order.activated':
      return [{ ...event, what: TEXT.activated }]
    case 'order.triggered':
      return [{ ...event, what: TEXT.triggered, byRule: true }]
    case 'order.suspended':
      return [{ ...event, what: TEXT.suspended, byRule: event.rule !== null }]
    case 'order.ended':
      return [{ ...event, what: { term: `order.${event.status}` }, byRule: event.rule !== null }]
    case 'trade': {
      if ('deal' in event) return []
      const made: Line = {
        ...event,
        what: TEXT.executed,
        byRule: true,
        trade: event.number,
        details: { term: `trade.${event.kind}` },
      }
      return [
        {
          ...made,
          side: 'buy',
          member: event.buyer,
          id: event.buyOrder,
          number: event.buyNumber,
          account: event.buyAccount,
        },
        {
          ...made,
          side: 'sell',
          member: event.seller,
          id: event.sellOrder,
          number: event.sellNumber,
          account: event.sellAccount,
        },
      ]
    }
    case 'trade.cancelled':
      return [{ at: event.at, what: TEXT.tradeCancelled, instrument: event.instrument, trade: event.number }]
    default:
      return []
  }
}

/** A refused command is kept as it was sent, so any of its fields may be anything. */
function refusedLines({ at, command, refusal }: Entry): Line[] {
  if (!refusal || !isObject(command) || typeof command.cmd !== 'string' || !command.cmd.startsWith('order.')) return []
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, 200) : undefined
  const line: Line = {
    at,
    what: TEXT.refused,
    member: text(command.member),
    id: text(command.id),
    instrument: text(command.instrument),
    account: text(command.account),
    side: SIDES.find((side) => side === command.side),
    quantity: Number.isSafeInteger(command.quantity) ? Number(command.quantity) : undefined,
    price: readGrosze(text(command.price) ?? ''),
    details: together([text(command.cmd), tellRefusal(refusal)], ': '),
  }
  return [line]
}

/** Only an order's placing and its trades name its account. An order of an earlier day is looked up in the journal. */
function accountFinder({ journal }: Source): (line: Line) => string | null {
  const accounts = new Map<number, string | null>()
  return ({ number, account }) => {
    if (number === undefined) return account ?? null
    if (!accounts.has(number))
      accounts.set(number, account === undefined ? (placedAs(journal, number)?.account ?? null) : account)
    return accounts.get(number) ?? null
  }
}

/** A trade's cancellation names no member, and a refused change no instrument: their trade and their order do. */
function lineFilter(state: State, wanted: Params): (line: Line) => boolean {
  const instruments = new Map<string, string>()
  function isOfMember({ member, trade }: Line, id: string): boolean {
    if (member !== undefined || trade === undefined) return member === id
    const cancelled = state.history.get(TRADES, String(trade))
    return cancelled !== undefined && isPartyTo(cancelled, id)
  }
  function instrumentIn({ member = '', id = '', number, instrument }: Line): string | undefined {
    const key = orderKey(member, id)
    if (instrument !== undefined && number !== undefined) instruments.set(key, instrument)
    return (
      instrument ??
      instruments.get(key) ??
      (state.members.get(member)?.orders.get(id) ?? state.history.get(FINISHED_ORDERS, key))?.instrument
    )
  }
  return (line) =>
    (wanted.member === undefined || isOfMember(line, wanted.member)) &&
    (wanted.instrument === undefined || instrumentIn(line) === wanted.instrument)
}

const serial = (number: number | undefined): Cell => (number === undefined ? null : { serial: number })

export const orderEvents: Paper = {
  name: 'order-events',
  title: m('Order events, for KNF', 'Zdarzenia zleceń dla KNF'),
  about: m(
    'Everything that happened to every order in a period, refused ones included.',
    'Wszystko, co w danym okresie działo się z każdym zleceniem, także odrzuconym.',
  ),
  group: 'supervision',
  formats: ['pdf', 'xlsx', 'csv'],
  period: 'range',
  picks: NARROWING_PICKS,
  daily: { formats: ['csv'], copies: (state, date) => (hadTrading(state, date) ? [{}] : []) },

  async build(source, params) {
    const { date, to } = params
    const isWanted = lineFilter(source.state, params)
    type Row = Line & Pick<Entry, 'seq' | 'sender'>
    const accountOf = accountFinder(source)
    const columns: Column<Row>[] = [
      column(TEXT.entry, ({ seq }) => ({ serial: seq })),
      column(WORDS.dateTime, ({ at }) => ({ timestamp: at })),
      column(TEXT.event, ({ what }) => what),
      column(WORDS.member, ({ member }) => member ?? null),
      column(TEXT.number, ({ number }) => serial(number)),
      column(TEXT.id, ({ id }) => id ?? null),
      column(WORDS.account, (line) => accountOf(line) ?? ''),
      column(WORDS.instrument, ({ instrument }) => instrument ?? null),
      column(WORDS.side, ({ side }) => (side ? { term: `side.${side}` } : null)),
      column(WORDS.quantity, ({ quantity }) => quantity ?? null),
      column({ ...m('Limit or trade price (PLN)', 'Limit ceny lub kurs (PLN)'), inSheets: WORDS.price }, ({ price }) =>
        money(price),
      ),
      column(TEXT.trade, ({ trade }) => serial(trade)),
      column(TEXT.details, ({ details, rule, instrument = '' }) =>
        rule ? cited(rule, source.state.instruments.get(instrument)?.rules.id ?? null) : (details ?? ''),
      ),
      column(TEXT.sender, ({ sender }) => sender ?? ''),
    ]
    // Filled as the journal is read, between the market's turns: a busy day has very many rows.
    const events = table([], columns, { empty: TEXT.none })
    for await (const entry of entriesOn(source, date, to)) {
      const lines = [...entry.events.flatMap(linesOf), ...(entry.at < endOfDay(to) ? refusedLines(entry) : [])]
      for (const line of lines.filter(isWanted)) {
        const row = { ...line, seq: entry.seq, sender: line.at === entry.at && !line.byRule ? entry.sender : null }
        events.rows.push(columns.map((each) => each.cell(row)))
      }
    }
    return {
      subtitle: narrowedSubtitle(source.state, params),
      landscape: true,
      blocks: [paragraph(TEXT.how, 'small'), events],
    }
  },
}
