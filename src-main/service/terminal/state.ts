import { VenuePart } from '../venue-part.ts'
import type { RateLimiter } from './rate-limiter.ts'

/** What a venue keeps for its member terminals. */
export class TerminalState extends VenuePart {
  /** By member. */
  readonly limiters = new Map<string, RateLimiter>()
  /** Statements are made one at a time, and each member has one place in the queue. */
  readonly statements = { last: Promise.resolve<unknown>(null), members: new Set<string>() }
  /** Forms have a queue of their own, since their deadlines are minutes away. */
  readonly forms = { last: Promise.resolve<unknown>(null), members: new Set<string>() }
  /** The notices that are being journaled as shown. */
  readonly shownNotices = new Set<string>()
}
