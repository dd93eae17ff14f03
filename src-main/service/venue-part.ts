import type { OpenVenue } from './open-venue.ts'

/** What a feature keeps for one venue. Its constructor starts nothing. */
export abstract class VenuePart {
  protected readonly venue: OpenVenue

  constructor(venue: OpenVenue) {
    this.venue = venue
  }

  /** Not called for a look at the past or a copy, which are only read. */
  start(): void {}

  /** Called as the venue closes, while its file can still be read. */
  stop(): void {}
}
