import { z } from 'zod'
import { ROLES, STAFF_ROLES, type Person } from '../records/people.ts'
import { method, noParams, view } from './endpoint.ts'
import { login, password } from './session.ts'

export const personName = z.string().max(200)

export interface PeopleOverview {
  people: (Person & { maySignIn: boolean; hasPassword: boolean })[]
  /** The brokers in the members' files (MEM-3). */
  brokers: { member: string; id: string; name: string }[]
}

export const peopleView = view('people', noParams).returning<PeopleOverview>()

export const addPersonMethod = method(
  'people.add',
  z.strictObject({
    login,
    name: personName,
    role: z.enum(ROLES),
    member: z.string().optional(),
    broker: z.string().optional(),
    password,
  }),
).returning<null>()

export const updatePersonMethod = method(
  'people.update',
  z.strictObject({
    login,
    name: personName.optional(),
    role: z.enum(STAFF_ROLES).optional(),
    active: z.boolean().optional(),
    broker: z.string().optional(),
  }),
).returning<null>()

/** It signs the person out everywhere. */
export const setPasswordMethod = method('people.password', z.strictObject({ login, password })).returning<null>()
