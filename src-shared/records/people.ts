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

/** Who sent a command: a person who has signed in, or a program, which has only its name. */
export type Sender = Pick<Person, 'id' | 'name' | 'role'> | string

/** How the journal and the papers name a sender. */
export const signatureOf = (sender: Pick<Person, 'name' | 'id'> | string): string =>
  typeof sender === 'string' ? sender : `${sender.name} (${sender.id})`

/** MEM-3: whether a member's login is none of the brokers that the member has listed, if it has listed any. */
export const isUnlisted = ({ broker }: Pick<Person, 'broker'>, listed: readonly { id: string }[]): boolean =>
  listed.length > 0 && !listed.some(({ id }) => id === broker)
