import { z } from 'zod'
import { LOGIN, ROLES, STAFF_ROLES } from '../records/people.ts'
import { command, flag, id, text } from './fields.ts'

/** The service sends these itself, once it has checked a password or who is asking. */
export const peopleCommands = [
  command('person.add', {
    id: z.string('field-login').regex(LOGIN, 'field-login'),
    name: text,
    role: z.enum(ROLES),
    member: id.optional(),
    broker: id.optional(),
  }),
  command('person.update', {
    id,
    name: text.optional(),
    role: z.enum(STAFF_ROLES).optional(),
    active: flag.optional(),
    /** Links a member's login to a broker in its file (MEM-3). */
    broker: id.optional(),
  }),
  command('person.password', { id, how: z.enum(['own', 'administrator', 'command-line']) }),
  command('person.sign-in', { id }),
  command('person.sign-out', { id }),
  /** `note` is what the one who leaves wants known. */
  command('shift.take', { id, from: id }),
] as const
