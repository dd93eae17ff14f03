import { randomUUID } from 'node:crypto'
import type { State } from '#main/engine/state/state.ts'
import { INVENTED_VENUE, inventedFirm, inventedPerson } from '#main/rehearsal/market/invented.ts'
import type { Row } from '#main/store/journal.ts'
import { parseStored } from '#main/store/stored-json.ts'
import { isObject, readCommand } from '#shared/commands/read.ts'
import type { Refusal } from '#shared/refusals/index.ts'
import { isCommandName } from '#shared/story/commands/index.ts'

/** The engine version of an entry that was rewritten, which `verify` applies but does not run again. */
const REWRITTEN = 0

/** Fields that name a member, a person or a record. Whoever typed an id may have put anything in it. */
// oxfmt-ignore
const ID_FIELDS = new Set([
  'id', 'member', 'buyer', 'seller', 'issuer', 'owner', 'applicant', 'counterparty', 'broker',
  'order', 'buyOrder', 'sellOrder', 'deal', 'case', 'shortfall', 'suspensions', 'otherThan', 'otherHalf', 'joinedTo', 'shownTo', 'members', 'roll', 'downtime',
])
/** Fields that hold either such an id, after it has been given, or words of the engine's own. */
const REFERRING_FIELDS = new Set(['subject', 'expected', 'from', 'part'])
/** Fields in which the same real value must stay the same invented one. */
// oxfmt-ignore
const NAME_FIELDS = new Set([
  'name', 'memberName', 'shortName', 'otcCode', 'rspCode', 'account', 'accounts', 'buyAccount', 'sellAccount', 'knfLicence',
  'decider', 'typedBy', 'person', 'signedBy', 'spokeTo', 'resolution', 'resolutions',
])
// oxfmt-ignore
const PROSE_FIELDS = new Set([
  'reason', 'note', 'title', 'text', 'ref', 'refusalReason', 'retractedFor', 'onBehalf', 'given', 'reading', 'en', 'pl',
  'rootCause', 'remedy',
  'address', 'postalAddress', 'phone', 'mobile', 'fax', 'email', 'knfEmail', 'clearingEmail', 'website', 'vat', 'regon',
  'lei', 'acerCode',
])
/** The engine's own ids and subjects, which stand in the same fields: a running number, a date or a market. */
const ENGINES_OWN = /^(?:\d{1,6}|\d{4}-\d\d-\d\d|RPM|RIF)$/

export const isDisguised = (field: string): boolean =>
  [ID_FIELDS, REFERRING_FIELDS, NAME_FIELDS, PROSE_FIELDS].some((fields) => fields.has(field))

const PERSON_FIELDS = new Set(['name', 'decider', 'typedBy', 'person', 'signedBy', 'spokeTo'])
/** How an invented code begins, by its field. */
const CODE_PREFIXES: Partial<Record<string, string>> = {
  otcCode: 'OTC-',
  rspCode: 'RSP-',
  knfLicence: '',
  resolution: 'U-',
  resolutions: 'U-',
}
const FIRST_CODE = 101

const renamed = (codes: Iterable<string>, prefix: string): [string, string][] =>
  [...codes].map((code, index) => [code, prefix + String(index + 1).padStart(2, '0')])

/** Members get invented firms' codes, brokers become b01… and logins p01… */
function inventedCodes({ members, records }: State): Map<string, string> {
  const brokers = [...records.memberFiles.live.values()].flatMap((file) => file.brokers.map(({ id }) => id))
  return new Map([
    ...renamed(brokers, 'b'),
    ...renamed(records.people.live.keys(), 'p'),
    ...[...members.keys()].map((id, index): [string, string] => [id, inventedFirm(index).id]),
  ])
}

/** The venue's name and each name that a member has had. One that is only the member's code follows that code. */
function inventedFirmNames({ profile, members, records }: State): Map<string, string> {
  const names = new Map([[profile.name, INVENTED_VENUE.name]])
  for (const [index, { details, formerNames }] of [...members.values()].entries()) {
    const shortName = records.memberFiles.live.get(details.id)?.particulars.shortName ?? ''
    for (const name of [details.name, shortName, ...formerNames.map((former) => former.name)])
      if (name !== details.id) names.set(name, inventedFirm(index).name)
  }
  return names
}

function isWellShaped(input: unknown): boolean {
  const command = readCommand(input)
  return 'cmd' in command && (command.cmd !== 'batch' || command.commands.every(isWellShaped))
}

const nameOnly = (command: unknown): object =>
  isObject(command) && isCommandName(command.cmd) ? { cmd: command.cmd } : {}

/** Turns a live venue's entries into a rehearsal's: another seed, and if wanted nobody's real name. */
export class Anonymiser {
  readonly #seed: string
  readonly #real: State | null
  readonly #ids: Map<string, string>
  readonly #names: Map<string, string>
  #people = 0
  #codes = FIRST_CODE

  /** Given the real venue's state, it replaces all ids, names and free text, and leaves scans and the tray out. */
  constructor(real: State | null, seed: string = randomUUID()) {
    this.#seed = seed
    this.#real = real
    this.#ids = real ? inventedCodes(real) : new Map()
    this.#names = real ? inventedFirmNames(real) : new Map()
  }

  rewrite(row: Row): Row {
    const keepsNames = this.#real === null
    const common = { ...row, engine: REWRITTEN, requestId: null }
    if (keepsNames && !row.command.includes('venue.open')) return common
    const events = parseStored<{ type: string }[]>(row.events).filter(
      ({ type }) => keepsNames || (type !== 'scan.attached' && !type.startsWith('tray.')),
    )
    const refusal = row.refusal === null ? null : parseStored<Refusal>(row.refusal)
    const command = parseStored<unknown>(row.command)
    // A command of the wrong shape may hold anything, in any field.
    const isMisshapen = !keepsNames && refusal !== null && !isWellShaped(command)
    return {
      ...common,
      sender: keepsNames || row.sender === null ? row.sender : this.#senderFor(row.sender),
      command: JSON.stringify(isMisshapen ? nameOnly(command) : this.#replace('', command)),
      events: JSON.stringify(this.#replace('', events)),
      refusal: refusal && JSON.stringify({ ...refusal, values: this.#replace('', refusal.values) }),
    }
  }

  #nameFor(field: string, real: string): string {
    const invented = this.#names.get(real) ?? this.#ids.get(real) ?? this.#newName(field)
    this.#names.set(real, invented)
    return invented
  }

  #newName(field: string): string {
    return PERSON_FIELDS.has(field) ? inventedPerson(this.#people++) : `${CODE_PREFIXES[field] ?? 'K-'}${this.#codes++}`
  }

  /** A person signs as `Name (login)`, and keeps the name and the login that the entries give. */
  #senderFor(real: string): string {
    const [, name, login = ''] = /^(.+) \(([^()]+)\)$/.exec(real) ?? []
    const invented = this.#ids.get(login)
    return name && invented ? `${this.#nameFor('name', name)} (${invented})` : this.#nameFor('name', real)
  }

  #idFor(real: string): string {
    const known = this.#ids.get(real)
    if (known !== undefined) return known
    if (ENGINES_OWN.test(real) || this.#real?.instruments.has(real)) return real
    const invented = `N-${this.#ids.size + 1}`
    this.#ids.set(real, invented)
    return invented
  }

  #replace(field: string, value: unknown): unknown {
    if (field === 'accounts' && isObject(value) && 'name' in value)
      return { ...value, name: this.#replace('account', value.name) }
    if (Array.isArray(value)) return value.map((item) => this.#replace(field, item))
    if (isObject(value))
      return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, this.#replace(name, item)]))
    if (typeof value !== 'string') return value
    if (field === 'seed') return this.#seed
    if (field === 'mode') return 'rehearsal'
    if (!this.#real || value === '') return value
    // A TPR deal may name its other party by the OTC code.
    if (field === 'counterparty' && !this.#real.members.has(value)) return this.#nameFor('otcCode', value)
    if (ID_FIELDS.has(field)) return this.#idFor(value)
    if (REFERRING_FIELDS.has(field)) return this.#ids.get(value) ?? value
    if (NAME_FIELDS.has(field)) return this.#nameFor(field, value)
    return PROSE_FIELDS.has(field) ? '—' : value
  }
}
