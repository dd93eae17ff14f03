import type { Instant } from '../time.ts'

/** Inside the product an event's times are epoch milliseconds and its money is grosze; `printFields` writes them out. */
export type Event<Type extends string, Fields = unknown> = { type: Type; at: Instant } & Fields
