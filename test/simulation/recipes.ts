import { awaitingPage } from '#main/engine/clearing/releases.ts'
import { hash } from 'node:crypto'
import { owesHandOver } from '#main/engine/clearing/hand-over.ts'
import { callsMissing, consentOf } from '#main/engine/error-trades/case.ts'
import { deliveryDates } from '#main/engine/futures/final-settlement.ts'
import { nextContract } from '#main/engine/futures/series.ts'
import { firstTprDate } from '#main/engine/otc/additional-tpr.ts'
import { missingForm } from '#main/engine/otc/fax.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { decideAuction } from '#main/engine/trading/auction-price.ts'
import type { CommandName } from '#shared/commands/index.ts'
import { printGrosze } from '#shared/money.ts'
import { revocableOf } from '#shared/records/deliveries.ts'
import { isOpenCase } from '#shared/records/error-trades.ts'
import { CHECKLISTS } from '#shared/records/membership.ts'
import { bargainOf, type Deal } from '#shared/records/otc.ts'
import { awaitsAcceptance } from '#shared/records/venue.ts'
import { MARKET_RULES } from '#shared/rulebooks/index.ts'
import { printInstant } from '#shared/time.ts'
import {
  DAY_KINDS,
  GROUNDS,
  MARKETS,
  PUBLICATIONS,
  SIDES,
  STOP_CONDITIONS,
  TENORS,
  VALIDITIES,
} from '#shared/vocabulary.ts'
import { amendment, noting, withdrawal } from './amendments.ts'
import type { Cast, Recipe } from './cast.ts'

const reason = 'simulated'
const own = ({ member, id }: { member: string; id: string }) => ({ member, id })

function newOrder(c: Cast) {
  const { dice } = c
  const instrument = c.instrument()
  const validity = dice.chance(0.5) ? 'day' : dice.pick(VALIDITIES)
  const stop = dice.maybe(0.1, {
    when: dice.pick(STOP_CONDITIONS),
    price: c.price(instrument),
    instrument: dice.maybe(0.2, c.instrument(instrument.rules.market).code),
  })
  return {
    member: c.member(),
    id: dice.chance(0.05) ? 'again' : c.id,
    instrument: instrument.code,
    side: dice.pick(SIDES),
    quantity: c.quantity(instrument),
    price: dice.maybe(validity.startsWith('f') ? 0.6 : 1, c.price(instrument)),
    validity,
    until: validity === 'date' ? c.date(0, 3) : validity === 'timed' ? c.clockTime(10, 15) : undefined,
    stop,
    local: stop ? undefined : dice.maybe(0.07, true),
    onBehalf: dice.maybe(0.02, reason),
  }
}

const deal = (c: Cast, status: string) => c.record(c.state.records.deals, (found) => found.status === status)
const faxed = (c: Cast) => {
  const found = c.record(c.state.records.deals, ({ forms }) => forms.length > 0)
  return { id: found?.id, form: c.dice.pick(found?.forms ?? [])?.form, reason }
}
const shortfall = (c: Cast) => c.record(c.state.records.shortfalls, ({ missing }) => missing > 0)
const tpr = (c: Cast, status: string) => ({
  id: c.record(c.state.records.tprs, (found) => found.status === status)?.id,
})
const halt = (c: Cast) => c.record(c.state.records.suspensions, ({ status }) => status === 'active')
const caseIn = (c: Cast, status: string) => c.record(c.state.records.cases, (found) => found.status === status)
const stated = (c: Cast) => {
  const found = c.record(c.state.records.cases, (other) => isOpenCase(other) && other.statements.length > 0)
  return { id: found?.id, member: found?.statements[0]?.member, reason }
}
const rights = (c: Cast) => ({
  member: c.dice.pick(['ALFA', 'BETA']),
  instrument: 'PMOZE_A',
  quantity: c.dice.pick([10, 5000]),
})
const applicant = (c: Cast) => {
  const file = c.state.records.memberFiles.live.get('NOWA')
  return { member: 'NOWA', application: file?.admission ? ('admission' as const) : ('membership' as const) }
}
const broker = (c: Cast) => ({ member: 'NOWA', id: c.dice.pick(['k1', 'k2', 'k3']) })
const agreement = (c: Cast) => ({
  member: c.member(),
  instruments: [c.instrument('RIF').code],
  minQuantity: 2,
  maxSpread: '2.00',
  presence: 50,
})
const anyAgreement = (c: Cast) => ({ agreement: c.record(c.state.records.agreements)?.number })

function faxForm(c: Cast) {
  const half = c.dice.chance(0.6) ? deal(c, 'entered') : undefined
  const { seller = c.member(), buyer = c.member(), instrument = 'PMOZE', quantity = 5000, price = 2500 } = half ?? {}
  const form = half ? missingForm(half) : c.dice.pick(['notification', 'confirmation'])
  const issuer = form === 'notification' ? seller : buyer
  return {
    id: half && c.dice.chance(0.75) ? half.id : c.id,
    form,
    issuer,
    seller,
    buyer,
    instrument,
    quantity,
    price: printGrosze(price + (c.dice.chance(0.2) ? 1 : 0)),
    receivedAt: c.minutesOn(-5, 0),
  }
}

/** Every command has a recipe, which the type sees to, but for those that the service sends by itself. */
export const RECIPES: Record<
  Exclude<CommandName, 'downtime.record' | 'restore.record' | 'shift.take' | `person.${string}`>,
  Recipe
> = {
  'venue.open': [0.2, () => ({ seed: 'again' })],
  'venue.describe': [0.5, () => ({ phone: '00 000 00 00' })],
  wait: [2, () => ({})],
  batch: [
    3,
    (c) => ({
      commands: [
        { cmd: 'clearing.limit', member: c.member(), amount: '45000.00' },
        { cmd: 'order.place', ...newOrder(c) },
      ],
    }),
  ],
  'member.add': [0.3, (c) => ({ id: c.id })],
  'member.update': [0.5, (c) => ({ id: c.dice.pick(['NOWA', 'ALFA']), rspCode: c.id, lei: c.id, acerCode: c.id })],
  'member.accounts': [0.3, (c) => ({ member: c.member(), accounts: ['own'] })],
  'instrument.list': [
    0.2,
    (c) => {
      const { code, tenor, delivery } = nextContract(c.state, c.dice.pick(TENORS))
      return { code, rulebook: 'rif-2017', tenor, delivery, reference: '165.00' }
    },
  ],
  'amendment.record': [1.5, amendment],
  'amendment.withdraw': [0.7, withdrawal],
  'amendment.note': [0.7, noting],
  'calendar.set': [
    0.4,
    (c) => ({ ...c.by('board'), market: c.dice.pick(MARKETS), date: c.date(0, 5), day: c.dice.pick(DAY_KINDS) }),
  ],
  'calendar.publish': [0.3, () => ({ year: 2018 })],
  'clearing.limit': [4, (c) => ({ member: c.member(), amount: c.dice.pick(['0', '900.50', '60000', '60000']) })],
  'clearing.holding': [
    4,
    (c) => ({ member: c.member(), instrument: c.instrument('RPM').code, quantity: c.dice.pick([0, 40_000, 2e6, 2e6]) }),
  ],
  'clearing.confirm': [0.5, () => ({})],
  'clearing.handover': [
    5,
    (c) => {
      const market = c.dice.pick(MARKETS)
      return { market, date: c.waitingDate((day) => owesHandOver(c.state, market, day)) }
    },
  ],
  'results.publish': [
    2,
    (c) => ({
      publication: c.dice.pick(PUBLICATIONS),
      date: c.date(-1, 0),
      correction: c.dice.pick([false, false, true]),
      awaitsPage: true,
    }),
  ],
  'results.post': [2, (c) => ({ release: awaitingPage(c.state)[0]?.number ?? 1 })],
  'day.open': [0.5, () => ({})],
  'day.close': [0.5, (c) => ({ date: c.date(-1, 0) })],
  'scan.attach': [
    0.5,
    (c) => ({
      thing: 'member',
      id: c.member(),
      sha256: SCAN.sha256,
      name: 'scan.png',
      mediaType: 'image/png',
      bytes: 4,
      pages: 1,
    }),
  ],
  'tray.add': [
    1,
    (c) => {
      const file = { sha256: SCAN.sha256, mediaType: 'image/png', bytes: 4 }
      const contents = Array.from({ length: 8 }, (_, index) => ({ ...file, page: index + 1, reading: c.member() }))
      return { ...file, name: 'pile.tif', pages: contents.length, source: 'desk', contents }
    },
  ],
  'tray.record': [1, (c) => ({ sheets: [1 + c.dice.below(8)], thing: 'member', id: c.member() })],
  'tray.set-aside': [1, (c) => ({ sheets: [1 + c.dice.below(8)], ground: c.dice.pick(['cover', 'repeat', 'other']) })],
  'tray.put-back': [2, (c) => ({ sheets: [1 + c.dice.below(8)], reason: 'a slip' })],

  'order.place': [150, newOrder],
  'order.modify': [
    20,
    (c) => {
      const found = c.order()
      return {
        ...own(found),
        quantity: c.dice.maybe(0.7, c.quantity(found.instrument)),
        price: c.dice.maybe(0.5, c.price(found.instrument)),
      }
    },
  ],
  'order.cancel': [12, (c) => own(c.order())],
  'order.suspend': [5, (c) => own(c.order((status) => status === 'resting'))],
  'order.activate': [8, (c) => own(c.order((status) => status === 'local'))],
  'balancing.end': [
    10,
    (c) => {
      const instrument = c.state.instruments.values().find(({ phase }) => phase === 'balancing') ?? c.instrument('RIF')
      const price = decideAuction(c.state, instrument)?.price
      return {
        instrument: instrument.code,
        reference: price && c.dice.maybe(0.6, printGrosze(price)),
        width: c.dice.maybe(0.3, '6.00'),
      }
    },
  ],
  'settlement.set': [0.7, (c) => ({ instrument: c.instrument('RIF').code, price: '166.00', reason })],

  'trading.suspend': [
    2.5,
    (c) => {
      const { code, rules } = c.instrument()
      const ground = c.dice.pick(GROUNDS)
      const by = c.dice.pick(MARKET_RULES[rules.market].suspensions.powers[ground]) ?? 'chair'
      return {
        ...c.by(by),
        id: c.id,
        instruments: [code],
        ground,
        reason,
        until: c.dice.maybe(0.9, c.minutesOn(1, 90)),
        extended: c.dice.maybe(0.1, true),
      }
    },
  ],
  'trading.resume': [6, (c) => ({ ...c.by(halt(c)?.imposed.by ?? 'board'), id: halt(c)?.id })],
  'trading.extend': [0.5, (c) => ({ ...c.by('board'), id: halt(c)?.id, until: c.minutesOn(1, 90), reason })],
  'trading.retract': [1, (c) => ({ id: halt(c)?.id, reason })],
  'clearing.release': [3, (c) => ({ ...c.by('clearing'), id: halt(c)?.id })],
  'trading.restrict': [0.4, (c) => ({ ...c.by('board'), ...c.scope(), reason, maxQuantity: 41_000 })],
  'trading.unrestrict': [1.5, (c) => ({ ...c.by('board'), ...c.scope() })],
  'session.reschedule': [
    1,
    (c) => ({
      ...c.by('board'),
      ...c.scope(),
      date: c.date(0, 2),
      reason,
      start: c.dice.maybe(0.5, c.clockTime(9, 12)),
      end: c.clockTime(12, 16),
    }),
  ],
  'session.end': [0.3, (c) => ({ ...c.by('board'), instruments: [c.instrument().code], reason })],
  'session.cancel': [
    0.4,
    (c) => ({ ...c.by('board'), instruments: [c.instrument().code], date: c.date(0, 2), reason }),
  ],
  'session.restore': [
    1,
    (c) => {
      const decision = c.record(c.state.records.dayDecisions)
      const instruments = decision && 'instruments' in decision ? decision.instruments : [c.instrument().code]
      return { ...c.by('board'), instruments, date: decision?.date ?? c.date(0, 2), reason }
    },
  ],
  'notice.show': [
    0.5,
    (c) => ({ notice: c.record(c.state.records.notices)?.number, members: c.dice.maybe(0.5, [c.member()]) }),
  ],
  'notice.undeliver': [
    0.5,
    (c) => ({
      notice: c.state.records.notices.live.values().find((notice) => revocableOf(notice, c.state.today).length > 0)
        ?.number,
      to: 'knf',
      member: c.dice.maybe(0.5, c.member()),
      reason,
    }),
  ],
  'notice.append': [0.5, (c) => ({ notice: c.record(c.state.records.notices)?.number, text: reason })],
  'announcement.make': [0.5, (c) => ({ title: 'Komunikat', text: reason, members: c.dice.maybe(0.5, [c.member()]) })],
  'announcement.withdraw': [
    0.5,
    (c) => ({
      notice: c.state.records.notices.live.values().find(({ facts }) => facts.kind === 'announcement')?.number,
      reason,
    }),
  ],
  'log.write': [0.5, (c) => ({ kind: 'call', text: reason, member: c.member() })],
  'mandate.add': [0.2, (c) => ({ authority: 'officer', name: c.member(), from: c.state.today })],
  'mandate.change': [
    0.1,
    (c) => ({ mandate: c.record(c.state.records.mandates)?.number, name: c.member(), from: c.state.today, reason }),
  ],
  'mandate.void': [0.2, (c) => ({ mandate: c.record(c.state.records.mandates)?.number, reason })],
  'decision.ask': [0.6, () => ({ authority: 'board', text: reason })],
  'decision.link': [
    0.3,
    (c) => ({
      request: c.record(c.state.records.requests)?.number,
      decision: c.record(c.state.records.decisions)?.number,
    }),
  ],
  'decision.decline': [0.2, (c) => ({ request: c.record(c.state.records.requests)?.number, by: 'board', reason })],
  'decision.drop': [0.2, (c) => ({ request: c.record(c.state.records.requests)?.number, reason })],
  'countersigning.set': [0.3, (c) => ({ active: !c.state.isCountersigning })],
  'decision.countersign': [
    1,
    (c) => ({ decision: c.record(c.state.records.decisions)?.number, signedBy: 'A second person' }),
  ],
  'incident.explain': [
    0.3,
    (c) => ({ kind: 'suspension', id: c.record(c.state.records.suspensions)?.id, rootCause: reason, remedy: reason }),
  ],
  'log.void': [0.3, (c) => ({ entry: c.record(c.state.records.log)?.number, reason })],
  'notice.deliver': [
    8,
    (c) => ({ notice: c.record(c.state.records.notices)?.number, via: 'email', to: c.dice.maybe(0.2, 'knf') }),
  ],
  'orders.cancel': [0.5, (c) => ({ member: c.member(), instrument: c.dice.maybe(0.5, c.instrument().code), reason })],
  'member.block': [0.4, (c) => ({ member: c.member(), reason })],
  'member.release': [
    3,
    (c) => ({ member: c.state.members.values().find(({ details }) => details.blocked)?.details.id ?? 'ALFA' }),
  ],

  'otc.enter': [
    14,
    (c) => {
      const instrument = c.instrument('RPM')
      const side = c.dice.chance(0.8) ? 'sell' : 'buy'
      return {
        member: c.member(),
        id: c.id,
        instrument: instrument.code,
        kind: c.dice.pick(['tpr', 'tpnr']),
        side,
        counterparty: c.member(),
        quantity: c.quantity(instrument),
        price: c.price(instrument),
      }
    },
  ],
  'otc.modify': [
    2,
    (c) => {
      const found = deal(c, 'entered')
      return { id: found?.id, member: found?.seller, price: '24.99' }
    },
  ],
  'otc.confirm': [
    12,
    (c) => {
      const found = deal(c, 'entered')
      return { id: found?.id, member: found?.enteredBy === 'buy' ? found.seller : found?.buyer }
    },
  ],
  'otc.withdraw': [
    3,
    (c) => {
      const found = deal(c, c.dice.pick(['entered', 'confirmed']))
      return { id: found?.id, member: c.dice.pick([found?.seller, found?.buyer]), ref: c.dice.maybe(0.5, 'letter') }
    },
  ],
  'otc.waive': [
    1,
    (c) => {
      const { seller, buyer, instrument, quantity } = deal(c, 'confirmed') ?? {}
      return { ...c.by('board'), seller, buyer, instrument, quantity, reason }
    },
  ],
  'waiver.void': [0.3, (c) => ({ waiver: c.state.records.waivers.count, reason })],
  'withdrawal.void': [
    1,
    (c) => {
      const found = c.record(c.state.records.deals, ({ letters }) => letters.some(({ voided }) => !voided))
      return { id: found?.id, member: found?.letters.at(-1)?.member, reason }
    },
  ],
  'otc.accept': [4, (c) => ({ date: c.waitingDate(awaitsAcceptance), trayEmpty: true })],
  'outage.start': [3, (c) => ({ reason, since: c.minutesOn(-30, 0) })],
  'outage.end': [1, () => ({})],
  'outage.correct': [1, (c) => ({ outage: c.state.records.outages.count, since: c.minutesOn(-90, -10), reason })],
  'outage.void': [0.5, (c) => ({ outage: c.state.records.outages.count, reason })],
  'fax.record': [12, faxForm],
  'fax.correct': [4, (c) => ({ ...faxed(c), price: c.dice.pick(['25.00', '25.01']) })],
  'fax.void': [2, faxed],
  'fax.join': [
    4,
    (c) => {
      const lone = c.record(c.state.records.deals, (found) => found.status === 'entered' && found.enteredBy === null)
      const fits = (found: Deal) =>
        found.status === 'entered' && found.enteredBy !== null && bargainOf(found) === bargainOf(lone ?? {})
      return { id: (c.record(c.state.records.deals, fits) ?? deal(c, 'entered'))?.id, from: lone?.id }
    },
  ],
  'shortfall.record': [
    1.5,
    (c) => ({
      id: c.id,
      member: c.member(),
      instrument: c.instrument('RPM').code,
      quantity: c.dice.pick([500, 900_000]),
    }),
  ],
  'shortfall.report': [1, (c) => ({ id: shortfall(c)?.id, receivedAt: c.minutesOn(-5, 0) })],
  'shortfall.void-report': [
    0.5,
    (c) => ({ id: c.record(c.state.records.shortfalls, ({ reported }) => reported !== null)?.id, reason }),
  ],
  'shortfall.correct': [0.7, (c) => ({ id: shortfall(c)?.id, quantity: 700_000, reason })],
  'shortfall.void': [0.5, (c) => ({ id: shortfall(c)?.id, reason })],
  'tpr.request': [
    3,
    (c) => ({
      id: c.id,
      shortfall: shortfall(c)?.id,
      seller: c.member(),
      quantity: 400,
      price: '26.13',
      date: firstTprDate(c.state, c.state.today),
    }),
  ],
  'tpr.correct': [0.7, (c) => ({ ...tpr(c, 'agreed'), price: '26.31', reason })],
  'tpr.void': [0.5, (c) => ({ ...tpr(c, 'requested'), reason })],
  'tpr.agree': [3, (c) => ({ ...c.by('clearing'), ...tpr(c, 'requested') })],
  'tpr.decide': [3, (c) => ({ ...c.by('board'), ...tpr(c, 'agreed'), approve: c.dice.chance(0.8) })],
  'tpr.execute': [4, (c) => tpr(c, 'approved')],

  'cancellation.request': [
    6,
    (c) => {
      const trade = c.dice.pick([...c.state.openTrades.values()].slice(-3))?.trade
      return { id: c.id, member: trade?.buyer, order: trade?.buyOrder, error: 'price', receivedAt: c.minutesOn(0, 0) }
    },
  ],
  'cancellation.return': [0.5, (c) => ({ member: c.member(), reason, receivedAt: c.minutesOn(-2, 0) })],
  'cancellation.correct': [
    2,
    (c) => ({ id: caseIn(c, c.dice.pick(['late', 'notified']))?.id, receivedAt: c.minutesOn(-20, 0), reason }),
  ],
  'cancellation.void': [1, (c) => ({ id: caseIn(c, c.dice.pick(['late', 'notified']))?.id, reason })],
  'cancellation.withdraw': [0.8, (c) => ({ id: caseIn(c, 'notified')?.id })],
  'cancellation.notify': [8, (c) => ({ id: caseIn(c, 'requested')?.id })],
  'cancellation.statement': [
    14,
    (c) => {
      const found = caseIn(c, 'notified')
      return {
        id: found?.id,
        member: found && consentOf(found).silent[0],
        consent: c.dice.chance(0.85),
        reason,
        receivedAt: found && printInstant(found.notified?.sentAt ?? c.now),
      }
    },
  ],
  'statement.correct': [2, (c) => ({ ...stated(c), consent: true })],
  'statement.void': [1.5, stated],
  'cancellation.call': [
    2,
    (c) => {
      const found = c.record(c.state.records.cases)
      return { id: found?.id, ...(found && callsMissing(found)[0]) }
    },
  ],
  'cancellation.extend': [3, (c) => ({ ...c.by('board'), id: caseIn(c, 'notified')?.id, until: c.minutesOn(20, 60) })],
  'cancellation.decide': [7, (c) => ({ ...c.by('board'), id: caseIn(c, 'notified')?.id, cancel: c.dice.chance(0.85) })],

  'marketmaker.appoint': [0.3, agreement],
  'marketmaker.sign': [0.5, agreement],
  'marketmaker.correct': [0.4, (c) => ({ ...anyAgreement(c), signedAt: c.minutesOn(-60, -1), reason: 'a slip' })],
  'marketmaker.confirm': [0.7, (c) => ({ ...c.by('clearing'), ...anyAgreement(c) })],
  'marketmaker.terminate': [0.7, (c) => ({ ...anyAgreement(c), lastDay: c.date(0, 2) })],
  'certificate.enter': [
    0.7,
    (c) => ({
      id: c.id,
      owner: c.member(),
      kind: 'renewable',
      issuedOn: c.date(-9, 0),
      productionStart: '2017-01-01',
      quantity: 7000,
    }),
  ],
  'certificate.void': [
    0.4,
    (c) => ({ id: c.record(c.state.records.certificates, ({ voided }) => !voided)?.id, reason }),
  ],
  'rights.block': [1.5, rights],
  'rights.unblock': [0.7, (c) => ({ ...rights(c), reason })],
  'rights.redeem': [1, rights],
  'membership.apply': [1, () => ({ id: 'NOWA', firm: 'own-account-only' })],
  'admission.apply': [
    1,
    (c) => ({ member: 'NOWA', ownAccount: true, clientAccount: false, firstSession: c.date(1, 5) }),
  ],
  'application.check': [1, (c) => ({ ...applicant(c), items: CHECKLISTS[applicant(c).application] })],
  'application.correct': [0.7, (c) => ({ ...applicant(c), receivedAt: c.minutesOn(-60, -1), reason: 'a slip' })],
  'application.decide': [1, (c) => ({ ...c.by('board'), ...applicant(c), approve: c.dice.chance(0.9) })],
  'member.admit': [0.5, () => ({ member: 'NOWA' })],
  'member.classify': [0.3, () => ({ member: 'NOWA', firm: 'foreign-without-branch' })],
  'broker.add': [1, (c) => ({ ...broker(c), name: 'Broker', phone: '000', bond: 'employee', examPassed: true })],
  'broker.remove': [0.5, broker],
  'broker.supervise': [0.9, (c) => ({ ...broker(c), alongside: c.dice.chance(0.7) })],
  'broker.relieve': [0.7, broker],
  'index.record': [
    4,
    (c) => ({
      date:
        deliveryDates(instrumentOf(c.state, 'F_TGe24_M-06-17')).find(
          (date) => !c.state.records.indexValues.find(date),
        ) ?? c.state.today,
      value: '171.17',
    }),
  ],
  'index.correct': [0.5, (c) => ({ date: c.date(-9, -1), value: '140.01', reason })],
  'instrument.correct': [0.3, (c) => ({ instrument: c.instrument().code, lastDay: c.date(200, 400), reason })],
  'instrument.void': [0.3, (c) => ({ instrument: c.instrument().code, reason })],
  'contract.settle': [1, () => ({ instrument: 'F_TGe24_M-06-17' })],
  'alert.review': [2, (c) => ({ alert: c.record(c.state.records.alerts)?.number, reason })],
  'publication.delay': [
    0.4,
    (c) => ({ ...c.by('board'), market: 'RIF', reason, until: c.dice.maybe(0.5, c.minutesOn(5, 300)) }),
  ],
  'publication.resume': [0.7, (c) => ({ ...c.by('board'), market: 'RIF' })],

  'show.instrument': [0.5, (c) => ({ instrument: c.instrument().code })],
  'show.book': [0.5, (c) => ({ instrument: c.instrument().code })],
  'show.order': [0.5, (c) => ({ member: c.member(), id: 'again' })],
  'show.account': [0.5, (c) => ({ member: c.member(), instrument: c.instrument().code })],
  'show.deal': [0.5, (c) => ({ id: deal(c, 'removed')?.id })],
  'show.shortfall': [0.5, (c) => ({ id: shortfall(c)?.id })],
  'show.tpr': [0.5, (c) => tpr(c, 'executed')],
  'show.suspension': [0.5, (c) => ({ id: halt(c)?.id })],
  'show.case': [0.5, (c) => ({ id: caseIn(c, 'late')?.id })],
  'show.results': [0.5, (c) => ({ instrument: c.instrument().code, date: c.date(-3, 0) })],
  'show.duties': [0.3, () => ({})],
}

const bytes = Buffer.from('scan')
export const SCAN = { bytes, sha256: hash('sha256', bytes) }

const TOTAL_WEIGHT = Object.values(RECIPES).reduce((sum, [weight]) => sum + weight, 0)

export function nextCommand(cast: Cast): { cmd: string } {
  let left = cast.dice.fraction() * TOTAL_WEIGHT
  const [cmd, [, fields]] = Object.entries(RECIPES).find(([, [weight]]) => (left -= weight) <= 0)!
  return { cmd, ...fields(cast) }
}
