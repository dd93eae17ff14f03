import { randomUUID } from 'node:crypto'
import type { State } from '#main/engine/state/state.ts'
import type { Row } from '#main/store/journal.ts'
import { parseStored } from '#main/store/stored-json.ts'
import { isObject } from '#shared/commands/read.ts'

/** The engine version of an entry that was rewritten, which `verify` applies but does not run again. */
const REWRITTEN = 0

/** Fields that may hold a member's code, a broker's or a login. */
const CODE_FIELDS = new Set([
  'id',
  'member',
  'buyer',
  'seller',
  'issuer',
  'owner',
  'applicant',
  'subject',
  'counterparty',
  'expected',
  'from',
  'broker',
  'part',
])
/** Fields in which the same real value must stay the same invented one. */
const NAME_FIELDS = new Set([
  'name',
  'memberName',
  'otcCode',
  'rspCode',
  'account',
  'accounts',
  'knfLicence',
  'decider',
  'typedBy',
  'person',
  'signedBy',
  'shortName',
  'spokeTo',
])
const PROSE_FIELDS = new Set([
  'reason',
  'note',
  'ref',
  'refusalReason',
  'retractedFor',
  'onBehalf',
  'given',
  'address',
  'phone',
  'fax',
  'email',
  'knfEmail',
  'clearingEmail',
  'mobile',
  'website',
  'vat',
  'regon',
  'postalAddress',
])

export const isDisguised = (field: string): boolean =>
  CODE_FIELDS.has(field) || NAME_FIELDS.has(field) || PROSE_FIELDS.has(field)

const renamed = (codes: Iterable<string>, prefix: string): [string, string][] =>
  [...codes].map((code, index) => [code, prefix + String(index + 1).padStart(2, '0')])

/** Members become M01, M02…, brokers b01… and logins p01… */
export function inventedCodes({ members, records }: State): Map<string, string> {
  const brokers = [...records.memberFiles.live.values()].flatMap((file) => file.brokers.map(({ id }) => id))
  return new Map([
    ...renamed(brokers, 'b'),
    ...renamed(records.people.live.keys(), 'p'),
    ...renamed(members.keys(), 'M'),
  ])
}

/** Turns a live venue's entries into a rehearsal's: another seed, and if wanted nobody's real name. */
export class Disguise {
  readonly #seed = randomUUID()
  readonly #codes: Map<string, string> | null
  readonly #names = new Map<string, string>()

  /** With `codes`, those and all names and free text are replaced, and scans are left out. */
  constructor(codes: Map<string, string> | null) {
    this.#codes = codes
  }

  rewrite(row: Row): Row {
    const keepsNames = this.#codes === null
    const unchanged = keepsNames && !row.command.includes('venue.open')
    const common = { ...row, engine: REWRITTEN, requestId: null }
    if (unchanged) return common
    const events = parseStored<{ type: string }[]>(row.events).filter(
      ({ type }) => keepsNames || type !== 'scan.attached',
    )
    const refusal = row.refusal === null ? null : parseStored<{ values: unknown }>(row.refusal)
    return {
      ...common,
      sender: keepsNames || row.sender === null ? row.sender : this.#invent(row.sender),
      command: JSON.stringify(this.#replace('', parseStored<unknown>(row.command))),
      events: JSON.stringify(this.#replace('', events)),
      refusal: refusal && JSON.stringify({ ...refusal, values: this.#replace('', refusal.values) }),
    }
  }

  #invent(real: string): string {
    const invented = this.#codes?.get(real) ?? this.#names.get(real) ?? `X-${this.#names.size + 1}`
    this.#names.set(real, invented)
    return invented
  }

  #replace(field: string, value: unknown): unknown {
    if (Array.isArray(value)) return value.map((item) => this.#replace(field, item))
    if (isObject(value))
      return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, this.#replace(name, item)]))
    if (typeof value !== 'string') return value
    if (field === 'seed') return this.#seed
    if (field === 'mode') return 'rehearsal'
    if (!this.#codes || value === '') return value
    if (CODE_FIELDS.has(field)) return this.#codes.get(value) ?? value
    if (NAME_FIELDS.has(field)) return this.#invent(value)
    return PROSE_FIELDS.has(field) ? '—' : value
  }
}
