import type { Grosze } from '../money.ts'
import type { FinalSettlement } from '../records/contracts.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { IsoDate } from '../time.ts'
import type { Event } from './event.ts'

export type ContractEvent =
  | Event<'index.recorded', { date: IsoDate; value: Grosze; stamp: Stamp }>
  | Event<'index.corrected', { date: IsoDate; value: Grosze; stamp: Reasoned }>
  | Event<'contract.settled', { settlement: FinalSettlement }>
