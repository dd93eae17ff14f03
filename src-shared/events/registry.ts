import type { Certificate } from '../records/registry.ts'
import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Event } from './event.ts'

interface Rights {
  member: string
  instrument: string
  quantity: number
}

export type RegistryEvent =
  | Event<'certificate.entered', { certificate: Omit<Certificate, 'entry' | 'voided'> }>
  | Event<'certificate.voided', Rights & { id: string; entry: number; stamp: Reasoned }>
  | Event<'rights.blocked', Rights & { stamp: Stamp }>
  | Event<'rights.unblocked', Rights & { stamp: Reasoned }>
  | Event<'rights.redeemed', Rights & { stamp: Stamp }>
