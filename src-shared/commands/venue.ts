import { z } from 'zod'
import { CLEARING_FIGURES } from '../records/duties.ts'
import { ACCOUNT_KINDS } from '../records/accounts.ts'
import { DAY_KINDS, MODES, PUBLICATIONS, RULEBOOK_IDS, SCAN_SUBJECTS, TENORS } from '../vocabulary.ts'
import {
  amount,
  anyListOf,
  command,
  date,
  flag,
  freeText,
  holding,
  id,
  listOf,
  market,
  price,
  serial,
  sha256,
  SIZE_LIMITS,
  text,
} from './fields.ts'

const contacts = {
  address: freeText.optional(),
  phone: freeText.optional(),
  fax: freeText.optional(),
  email: freeText.optional(),
}
export const memberDetails = {
  name: freeText.optional(),
  rspCode: freeText.optional(),
  otcCode: id.optional(),
  lei: freeText.optional(),
  acerCode: freeText.optional(),
  ...contacts,
}

const account = z.union([id, z.strictObject({ name: id, kind: z.enum(ACCOUNT_KINDS) })], 'field-account')

export const venueCommands = [
  command('venue.open', { seed: freeText, name: freeText.optional(), mode: z.enum(MODES).optional() }),
  command('venue.describe', {
    name: text.optional(),
    ...contacts,
    knfEmail: freeText.optional(),
    clearingEmail: freeText.optional(),
  }),
  command('wait', {}),
  /** All of its commands happen, or none. They share the batch's time. */
  command('batch', { commands: listOf(z.unknown(), SIZE_LIMITS.batchLength) }),

  command('member.add', { id, markets: listOf(market).optional(), ...memberDetails }),
  command('member.update', { id, ...memberDetails }),
  command('member.accounts', { member: id, accounts: anyListOf(account) }),
  command('instrument.list', {
    code: id,
    rulebook: z.enum(RULEBOOK_IDS),
    lastDay: date.optional(),
    tenor: z.enum(TENORS).optional(),
    delivery: date.optional(),
    reference: price.optional(),
  }),
  command('calendar.set', { market, date, day: z.enum(DAY_KINDS) }),
  command('calendar.publish', { year: serial }),

  /** With `single`, here and for a holding, it is one figure by itself, and the day's stay owed (COV-5). */
  command('clearing.limit', { member: id, amount, single: z.boolean().optional() }),
  command('clearing.holding', { member: id, instrument: id, quantity: holding, single: z.boolean().optional() }),
  /** The clearing house says that its figures are unchanged (COV-5). */
  command('clearing.confirm', { only: z.enum(CLEARING_FIGURES).optional() }),
  command('clearing.handover', { market, date: date.optional() }),
  command('results.publish', {
    publication: z.enum(PUBLICATIONS),
    date: date.optional(),
    market: market.optional(),
    correction: flag.optional(),
    /** The duty then stays until `results.post` says that the public page has them. */
    awaitsPage: flag.optional(),
  }),
  command('results.post', { release: serial }),
  command('day.open', {}),
  command('day.close', { date: date.optional() }),

  command('scan.attach', {
    thing: z.enum(SCAN_SUBJECTS),
    id,
    /** Which of the subject's papers it is, such as a form's kind or the member who gave a statement. */
    part: id.optional(),
    sha256,
    name: text,
    mediaType: text,
    bytes: serial,
    pages: serial,
  }),
] as const
