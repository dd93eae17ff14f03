import type { ImportRecords } from '#shared/api/imports.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { ImportedBroker, ImportedMember, RowCommand } from '#shared/files/reading.ts'
import { brokerCommands, classification, memberCommands, supervision, withAccount } from '#shared/files/row-commands.ts'
import { kindOfAccount, type MemberAccount } from '#shared/records/accounts.ts'
import type { FirmKind } from '#shared/records/membership.ts'
import type { Member } from '#shared/records/venue.ts'
import { normalised } from '../members/index.ts'
import type { Effect } from './effect.ts'

const differs = (given: object, known: object): boolean =>
  Object.entries(given).some(([field, value]) => value !== Reflect.get(known, field))

/** A member that the venue has already is brought up to date. An empty cell erases nothing, and no table admits it to a market. */
export function memberEffect(command: ImportedMember, known: Member | undefined, knownFirm?: FirmKind): Effect {
  if (!known) return { meant: command, commands: memberCommands(command), change: 'new' }
  const { cmd: _cmd, id: _id, markets: _markets, firm, ...details } = command
  const meant = { ...command, id: known.id, markets: known.markets }
  const commands: CommandInput[] = [
    ...(differs(details, known) ? [{ cmd: 'member.update' as const, id: known.id, ...details }] : []),
    ...(firm === knownFirm ? [] : classification(meant)),
  ]
  return { meant, commands, change: commands.length > 0 ? 'changed' : 'same' }
}

/** A member's broker is known by the number on KNF's list, or else by name. Nobody is removed or relieved. */
export function brokerEffect(command: ImportedBroker, brokers: ImportRecords['brokers']): Effect {
  const { cmd: _cmd, id: _id, examPassed: _exam, examOn: _examOn, supervises, ...given } = command
  const own = brokers.filter(({ member }) => member === command.member)
  const licence = normalised(given.knfLicence ?? '')
  const known =
    own.find(({ knfLicence }) => knfLicence && normalised(knfLicence) === licence) ??
    own.find(({ name }) => normalised(name) === normalised(given.name))
  if (!known) return { meant: command, commands: brokerCommands(command), change: 'new' }
  const { supervises: supervisesNow, knfLicence, ...kept } = known
  const updated = { ...kept, knfLicence: knfLicence ?? undefined, ...given }
  const commands: CommandInput[] = [
    ...(differs(given, known) ? [{ cmd: 'broker.update' as const, ...updated }] : []),
    ...(supervises && !supervisesNow ? [supervision(known)] : []),
  ]
  const meant = { ...command, ...updated, supervises: supervisesNow || supervises }
  return { meant, commands, change: commands.length > 0 ? 'changed' : 'same' }
}

/** Each member's accounts as the rows add to them. The first row that changes a list sends all of it. */
export class AccountLists {
  readonly #members: ReadonlyMap<string, Member>
  readonly #sent = new Map<string, { cmd: 'member.accounts'; member: string; accounts: MemberAccount[] }>()

  constructor(members: ReadonlyMap<string, Member>) {
    this.#members = members
  }

  effectOf(command: Extract<RowCommand, { cmd: 'member.accounts' }>): Effect {
    const { member } = command
    const [account] = command.accounts
    const held = this.#members.get(member)?.accounts ?? []
    const before = kindOfAccount(held, account.name)
    const kind = account.kind ?? before ?? 'own'
    const meant: RowCommand = { ...command, accounts: [{ ...account, kind }] }
    if (kind === before) return { meant, commands: [], change: 'same' }
    const earlier = this.#sent.get(member)
    const list = earlier ?? { ...command, accounts: held }
    list.accounts = withAccount(list.accounts, account)
    this.#sent.set(member, list)
    return { meant, commands: earlier ? [] : [list], change: before ? 'changed' : 'new' }
  }
}
