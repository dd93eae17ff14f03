import type { AmendmentEvent } from './amendments.ts'
import type { ContractEvent } from './contracts.ts'
import type { DecisionEvent } from './decisions.ts'
import type { ErrorTradeEvent } from './error-trades.ts'
import type { MarketMakerEvent } from './market-makers.ts'
import type { MembershipEvent } from './membership.ts'
import type { OtcEvent } from './otc.ts'
import type { PeopleEvent } from './people.ts'
import type { RegistryEvent } from './registry.ts'
import type { RestoreEvent } from './restore.ts'
import type { NoticeEvent } from './notices.ts'
import type { SupervisionEvent } from './supervision.ts'
import type { SurveillanceEvent } from './surveillance.ts'
import type { TradingEvent } from './trading.ts'
import type { TrayEvent } from './tray.ts'
import type { VenueLifeEvent } from './venue.ts'

export type VenueEvent =
  | VenueLifeEvent
  | AmendmentEvent
  | TradingEvent
  | SupervisionEvent
  | NoticeEvent
  | OtcEvent
  | TrayEvent
  | ErrorTradeEvent
  | MarketMakerEvent
  | RegistryEvent
  | MembershipEvent
  | ContractEvent
  | SurveillanceEvent
  | DecisionEvent
  | PeopleEvent
  | RestoreEvent
export type EventType = VenueEvent['type']
export type EventOf<Type extends EventType> = Extract<VenueEvent, { type: Type }>
