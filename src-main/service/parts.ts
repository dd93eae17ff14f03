/** What a feature keeps for one venue. Its constructor starts nothing. */
export type Part = object & {
  /** Not called for a look at the past or a copy, which are only read. */
  start?(): void
  /** Called as the venue closes, while its file can still be read. */
  stop?(): void
}

/** A venue's parts, each found by its class. */
export class Parts {
  readonly #all: Part[] = []

  add<Added extends Part>(part: Added): Added {
    if (this.#all.some((other) => other.constructor === part.constructor))
      throw new Error(`The part ${part.constructor.name} is added twice.`)
    this.#all.push(part)
    return part
  }

  get<Found extends Part>(kind: new (...given: never[]) => Found): Found {
    for (const part of this.#all) if (part instanceof kind) return part
    throw new Error(`No feature lists the part ${kind.name}.`)
  }

  start(): void {
    for (const part of this.#all) part.start?.()
  }

  stop(): void {
    for (const part of this.#all.toReversed()) part.stop?.()
  }
}
