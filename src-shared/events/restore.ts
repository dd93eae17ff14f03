import type { LostItems, Restore } from '../records/restore.ts'
import type { Downtime } from '../records/supervision.ts'
import type { Event } from './event.ts'

export type RestoreEvent = Event<'restore.recorded', { restore: Restore; downtime: Downtime; items: LostItems }>
