import type { EventOf, EventType, VenueEvent } from '../../events/index.ts'
import type { Sentence } from '../../text/message.ts'
import type { Teller, UnitOf } from '../teller.ts'
import { amendmentTellers } from './amendments.ts'
import { contractTellers } from './contracts.ts'
import { decisionTellers } from './decisions.ts'
import { errorTradeTellers } from './error-trades.ts'
import { marketMakerTellers } from './market-makers.ts'
import { membershipTellers } from './membership.ts'
import { otcTellers } from './otc.ts'
import { peopleTellers } from './people.ts'
import { registryTellers } from './registry.ts'
import { restoreTellers } from './restore.ts'
import { noticeTellers } from './notices.ts'
import { supervisionTellers } from './supervision.ts'
import { surveillanceTellers } from './surveillance.ts'
import { tradingTellers } from './trading.ts'
import { trayTellers } from './tray.ts'
import { venueTellers } from './venue.ts'

const TELLERS: { readonly [Type in EventType]: Teller<EventOf<Type>> } = {
  ...venueTellers,
  ...amendmentTellers,
  ...tradingTellers,
  ...supervisionTellers,
  ...noticeTellers,
  ...otcTellers,
  ...trayTellers,
  ...errorTradeTellers,
  ...marketMakerTellers,
  ...registryTellers,
  ...membershipTellers,
  ...contractTellers,
  ...surveillanceTellers,
  ...decisionTellers,
  ...peopleTellers,
  ...restoreTellers,
}

const tell = <Type extends EventType>(type: Type, event: EventOf<Type>, unitOf: UnitOf): Sentence =>
  TELLERS[type](event, unitOf)

/** An event in words, without its time. It is for the desk: it names both parties of a trade, and applicants. */
export const tellEvent = (event: VenueEvent, unitOf: UnitOf): Sentence => tell(event.type, event, unitOf)

const BOOKKEEPING: ReadonlySet<EventType> = new Set([
  'session.expected',
  'session.started',
  'session.closed',
  'market-maker.quoting',
  'alert.repeated',
  'notice.outdated',
  'alert.extended',
  'application.checked',
  'person.signed-in',
  'person.signed-out',
  'duty.opened',
  'duty.changed',
  'duty.closed',
])

/** Whether it only repeats what other events or the list of duties say, so that a short account can leave it out. */
export const isBookkeeping = (event: VenueEvent): boolean =>
  event.type === 'decision.registered' ? !event.decision.needsCountersigning : BOOKKEEPING.has(event.type)
