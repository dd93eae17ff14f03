import type { ServerMessage } from '#shared/api/protocol.ts'
import type { OpenVenue } from './open-venue.ts'
import { Pacer, type Round } from './pacer.ts'

/** A view's data that is the same for all who ask under its key, and is worked out once for them all. */
export class SharedView {
  readonly key: string
  readonly compute: () => unknown

  constructor(key: string, compute: () => unknown) {
    this.key = key
    this.compute = compute
  }
}

function jsonOf(data: unknown, round: Round): string {
  if (!(data instanceof SharedView)) return JSON.stringify(data ?? null)
  let json = round.get(data.key)
  if (json === undefined) round.set(data.key, (json = JSON.stringify(data.compute() ?? null)))
  return json
}

/** `text` is the message as JSON. */
type Send = (message: ServerMessage, text: string) => void

/** One client's views. Changes are merged, and a view is sent whole when it differs from what was last sent. */
export class Subscriptions {
  readonly #endings = new Map<number, () => void>()
  readonly #send: Send
  readonly #fail: (id: number, error: unknown) => void
  readonly #pacer = new Pacer()

  constructor(send: Send, fail: (id: number, error: unknown) => void) {
    this.#send = send
    this.#fail = fail
  }

  get size(): number {
    return this.#endings.size
  }

  add(id: number, venue: OpenVenue, compute: () => unknown): void {
    this.remove(id)
    let number = 0
    let lastSent: string | undefined
    const show = (json: string): void => {
      if (json === lastSent) return
      lastSent = json
      this.#sendUpdate(id, ++number, json)
    }
    const refresh = (round: Round): void => this.#guarded(id, () => show(jsonOf(compute(), round)))

    this.#guarded(id, () => {
      const first = compute()
      const json = jsonOf(first, new Map())
      const endings =
        first instanceof SharedView
          ? [venue.sharedViews.add(refresh)]
          : [this.#pacer.add(refresh), venue.onChange(() => this.#pacer.schedule())]
      this.#endings.set(id, () => endings.forEach((end) => end()))
      show(json)
    })
  }

  remove(id: number): void {
    this.#endings.get(id)?.()
    this.#endings.delete(id)
  }

  close(): void {
    for (const id of this.#endings.keys()) this.remove(id)
  }

  #sendUpdate(id: number, number: number, json: string): void {
    const update = {
      type: 'update',
      id,
      number,
      /** Only for a host that does not carry text. */
      get data(): unknown {
        return JSON.parse(json) as unknown
      },
    } as const
    this.#send(update, `{"type":"update","id":${id},"number":${number},"data":${json}}`)
  }

  #guarded(id: number, work: () => void): void {
    try {
      work()
    } catch (error) {
      this.remove(id)
      this.#fail(id, error)
    }
  }
}
