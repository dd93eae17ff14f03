import type { TradingEvent } from '../../events/trading.ts'
import type { Auction } from '../../records/trading.ts'
import { m, type Message, type Sentence } from '../../text/message.ts'
import { sentence, type Values } from '../../text/translate.ts'
import type { Unit } from '../../vocabulary.ts'
import { AUCTION_REASONS } from '../auction.ts'
import { tellOffer, tellStop, tellValidity } from '../order.ts'
import { ifGiven, percentage } from '../phrases.ts'
import { teller, type Tellers, type UnitOf } from '../teller.ts'

const CONDITION = m(' It waits for {value}.', ' Warunek aktywacji – {value}.')
const ACCOUNT = m(' Account: {value}.', ' Konto: {value}.')
const ON_BEHALF = m(
  ' The exchange places it in the member’s name: “{value}”.',
  ' Składa je giełda w imieniu członka: „{value}”.',
)
const AUCTION = m('{price}, for {volume}. {why}{draw}', '{price}, wolumen {volume}. {why}{draw}')
const NO_AUCTION = m('no price, as no orders cross.', 'brak, bo zlecenia się nie krzyżują.')
const DRAW = m(' The draw was between {low} and {high}.', ' Losowano między {low} a {high}.')

/** Why the venue took an order off the market, by the rule that did it. */
const CAUSES: Readonly<Partial<Record<string, Message>>> = {
  'COV-2': m(', as it exceeds the available money', ', bo przekracza dostępne środki'),
  'COV-3': m(', as it exceeds the free rights', ', bo przekracza liczbę wolnych praw'),
  'COV-4': m(', as it is no longer covered', ', bo nie ma już pokrycia'),
  'BAND-1': m(', as it lies outside the static band', ', bo leży poza widełkami statycznymi'),
  'BAL-1': m(', as balancing starts', ', bo zaczyna się równoważenie'),
  'BAL-2': m(', as the phase changes', ', bo zmienia się faza'),
  'HALT-7': m(', as it breaks a restriction', ', bo narusza ograniczenie obrotu'),
  'INS-2': m(', as the listing has ended', ', bo skończyły się notowania instrumentu'),
  'MEM-4': m(
    ', as the admission to the RIF does not cover its account',
    ', bo dopuszczenie do działania na RIF nie obejmuje jego konta',
  ),
  'MM-2': m(', as a market maker would trade with itself', ', bo animator zawarłby transakcję sam ze sobą'),
  'ORD-1': m(', as its validity is not allowed now', ', bo jego ważność nie jest teraz dozwolona'),
}

function tellCause(rule: string | null): Sentence | '' {
  const cause = rule === null ? undefined : CAUSES[rule]
  return cause ? sentence(cause) : ''
}

const offer = (order: Parameters<typeof tellOffer>[0], unitOf: UnitOf): Values => ({
  offer: tellOffer(order, unitOf(order.instrument)),
})

function tellAuction({ price, volume, rule, prices: [low, high] }: Auction, unit: Unit): Sentence {
  return sentence(AUCTION, {
    price: { money: price },
    volume: { quantity: volume, unit },
    why: sentence(AUCTION_REASONS[rule].text),
    draw: high === undefined ? '' : sentence(DRAW, { low: { money: low }, high: { money: high } }),
  })
}

export const tradingTellers: Tellers<TradingEvent> = {
  'order.placed': teller(
    '{member} places {status, select, local {local order} waiting {stop order} other {order}} {id}: {offer}, {validity}.{stop}{account}{onBehalf}',
    '{member} składa zlecenie {status, select, local {lokalne } other {}}{id}: {offer}, {validity}.{stop}{account}{onBehalf}',
    (order, unitOf) => ({
      ...offer(order, unitOf),
      validity: tellValidity(order),
      stop: ifGiven(CONDITION, order.stop && tellStop(order.stop)),
      account: ifGiven(ACCOUNT, order.account),
      onBehalf: ifGiven(ON_BEHALF, order.onBehalf),
    }),
  ),
  'order.modified': teller(
    '{member} changes order {id} to: {offer}. It {keepsPriority, select, true {keeps} other {loses}} its priority.',
    '{member} zmienia zlecenie {id} na: {offer}. Zlecenie {keepsPriority, select, true {zachowuje} other {traci}} pierwszeństwo.',
    offer,
  ),
  'order.activated': teller(
    '{member} activates order {id}: {offer}.',
    '{member} aktywuje zlecenie {id}: {offer}.',
    offer,
  ),
  'order.triggered': teller(
    'Stop order {id} of {member} is triggered: {offer}.',
    'Spełnia się warunek aktywacji zlecenia {id} członka {member}: {offer}.',
    offer,
  ),
  'order.suspended': teller(
    'Order {id} of {member} leaves the book and becomes local{cause}: {offer}.',
    'Zlecenie {id} członka {member} schodzi z tabeli zleceń i staje się lokalne{cause}: {offer}.',
    (order, unitOf) => ({ ...offer(order, unitOf), cause: tellCause(order.rule) }),
  ),
  'order.ended': teller(
    'Order {id} of {member} {status, select, cancelled {is cancelled} expired {expires} killed {cannot trade at once and is killed} other {is removed}}{cause}: {offer}.',
    'Zlecenie {id} członka {member} {status, select, cancelled {zostaje anulowane} expired {wygasa} killed {nie może być od razu zrealizowane i przepada} other {zostaje usunięte}}{cause}: {offer}.',
    (order, unitOf) => ({ ...offer(order, unitOf), cause: order.status === 'killed' ? '' : tellCause(order.rule) }),
  ),
  trade: teller(
    'Trade {number} ({kind}): {buyer} buys {quantity} of {instrument} from {seller} at {price}, worth {value} PLN.',
    'Transakcja {number} ({kind}): {buyer} kupuje {instrument} od {seller}, {quantity} po {price}, o wartości {value} zł.',
    ({ kind, quantity, instrument, price, value }, unitOf) => ({
      kind: { term: `trade.${kind}` },
      quantity: { quantity, unit: unitOf(instrument) },
      price: { money: price },
      value: { money: value },
    }),
  ),
  'session.expected': teller(
    '{instrument} is set for its session of {date}.',
    '{instrument} czeka na sesję {date}.',
    ({ date }) => ({ date: { date } }),
  ),
  'session.started': teller('The session in {instrument} starts.', 'Zaczyna się sesja na {instrument}.'),
  'session.closed': teller('The session in {instrument} closes.', 'Kończy się sesja na {instrument}.'),
  'phase.changed': teller(
    '{instrument}: {phase, select, closed {the market is closed} fixing {the fixing is under way} continuous {continuous trading begins} balancing {balancing begins} other {orders gather for the fixing}}.',
    '{instrument}: {phase, select, closed {rynek jest zamknięty} fixing {trwa ustalanie kursu jednolitego} continuous {ruszają notowania ciągłe} balancing {zaczyna się równoważenie} other {zaczyna się zbieranie zleceń na kurs jednolity}}.',
  ),
  'fixing.deferred': teller(
    'The fixing of {instrument} {waits, select, true {waits until trading resumes} other {is deferred to {dueAt}}}.',
    'Ustalenie kursu jednolitego {instrument} {waits, select, true {czeka na wznowienie obrotu} other {przesuwa się na {dueAt}}}.',
    ({ dueAt }) => ({ waits: String(dueAt === null), dueAt: dueAt === null ? '' : { time: dueAt } }),
  ),
  'auction.held': teller(
    '{kind, select, fixing {Fixing} other {Balancing}} of {instrument}: {outcome}',
    '{kind, select, fixing {Kurs jednolity} other {Kurs równoważenia}} {instrument}: {outcome}',
    ({ auction, instrument }, unitOf) => ({
      outcome: auction ? tellAuction(auction, unitOf(instrument)) : sentence(NO_AUCTION),
    }),
  ),
  'reference.set': teller(
    'The reference price of {instrument} is now {reference}.',
    'Kurs odniesienia {instrument} wynosi teraz {reference}.',
    ({ reference }) => ({ reference: { money: reference } }),
  ),
  'band.widened': teller(
    'The dynamic band of {instrument} is ±{width} until the close.',
    'Widełki dynamiczne {instrument} wynoszą do końca sesji ±{width}.',
    ({ width }) => ({ width: percentage(width) }),
  ),
  'settlement.set': teller(
    'The daily settlement price of {instrument} for {date} is set by hand at {price}.',
    'Dzienny kurs rozliczeniowy {instrument} za {date} zostaje ustalony ręcznie na {price}.',
    ({ date, price }) => ({ date: { date }, price: { money: price } }),
  ),
  'settlement.fixed': teller(
    'The daily settlement price of {instrument} for {date} becomes final at {price}.',
    'Dzienny kurs rozliczeniowy {instrument} za {date} zostaje zatwierdzony: {price}.',
    ({ date, price }) => ({ date: { date }, price: { money: price } }),
  ),
}
