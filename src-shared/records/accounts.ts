export const ACCOUNT_KINDS = ['own', 'client', 'market-making'] as const
export type AccountKind = (typeof ACCOUNT_KINDS)[number]

/** MEM-4 */
export interface MemberAccount {
  name: string
  kind: AccountKind
}

/** Where an order or deal goes that names none. */
export const defaultAccount = (accounts: readonly MemberAccount[]): string | null =>
  accounts.find(({ kind }) => kind === 'own')?.name ?? null

/** Null for free text, and for an account that is no longer registered. */
export const kindOfAccount = (accounts: readonly MemberAccount[], name: string | null): AccountKind | null =>
  accounts.find((account) => account.name === name)?.kind ?? null

/** An account that was registered by its bare name has no kind in its event, and is an own account. */
export const accountsIn = (event: { accounts: string[]; kinds?: AccountKind[] }): MemberAccount[] =>
  event.accounts.map((name, index) => ({ name, kind: event.kinds?.[index] ?? 'own' }))
