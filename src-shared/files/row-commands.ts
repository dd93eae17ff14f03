import type { CommandInput } from '../commands/index.ts'
import type { MemberAccount } from '../records/accounts.ts'
import type { ImportedBroker, ImportedMember } from './reading.ts'

export const supervision = ({ member, id }: { member: string; id: string }): CommandInput => ({
  cmd: 'broker.supervise',
  member,
  id,
  alongside: true,
})

export const classification = ({ id, firm }: Pick<ImportedMember, 'id' | 'firm'>): CommandInput[] =>
  firm ? [{ cmd: 'member.classify', member: id, firm }] : []

export const memberCommands = ({ firm, ...member }: ImportedMember): CommandInput[] => [
  member,
  ...classification({ id: member.id, firm }),
]

/** Adds a broker, who is an employee unless the row says otherwise. */
export const brokerCommands = ({
  supervises,
  examOn: _examOn,
  bond = 'employee',
  ...broker
}: ImportedBroker): CommandInput[] => [{ ...broker, bond }, ...(supervises ? [supervision(broker)] : [])]

/** An account without a kind keeps the one that it has, and a new one is the member's own. */
export function withAccount(
  accounts: readonly MemberAccount[],
  { name, kind }: Pick<MemberAccount, 'name'> & Partial<MemberAccount>,
): MemberAccount[] {
  if (!accounts.some((account) => account.name === name)) return [...accounts, { name, kind: kind ?? 'own' }]
  return accounts.map((account) => (account.name === name ? { name, kind: kind ?? account.kind } : account))
}
