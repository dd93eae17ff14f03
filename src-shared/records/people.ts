import type { Instant, IsoDate } from '../time.ts'

export const STAFF_ROLES = ['administrator', 'chair', 'auditor'] as const
export const ROLES = [...STAFF_ROLES, 'broker'] as const
export type Role = (typeof ROLES)[number]

/** Somebody who signs in to a live venue. The password is no part of the record. */
export interface Person {
  /** The login. It is never changed or used again, so that the journal's names stay unambiguous. */
  id: string
  date: IsoDate
  name: string
  role: Role
  /** Whom a broker acts for; null for staff. */
  member: string | null
  /** The broker's entry in the member's file (MEM-3), if the sign-in was made from one. It ends with that entry. */
  broker: string | null
  active: boolean
  signedInAt: Instant | null
}

export const LOGIN = /^[a-z0-9][a-z0-9._@-]{1,63}$/

/** A login is the same in any case, and with the spaces that pasting brings. */
export const loginOf = (typed: string): string => typed.trim().toLowerCase()

/** How the journal and the papers name a person. */
export const signatureOf = ({ name, id }: Pick<Person, 'name' | 'id'>): string => `${name} (${id})`

/** The login in a signature. A login holds no bracket, though a name may. */
export const loginIn = (signature: string): string => signature.slice(signature.lastIndexOf('(') + 1, -1)

/** MEM-3: whether a member's login is none of the brokers that the member has listed, if it has listed any. */
export const isUnlisted = ({ broker }: Pick<Person, 'broker'>, listed: readonly { id: string }[]): boolean =>
  listed.length > 0 && !listed.some(({ id }) => id === broker)
