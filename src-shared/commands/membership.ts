import { z } from 'zod'
import { APPLICATION_KINDS, CHECKLISTS, FIRM_KINDS } from '../records/membership.ts'
import { anyListOf, command, date, flag, freeText, id, text, time } from './fields.ts'
import { memberDetails } from './venue.ts'

const application = { member: id, application: z.enum(APPLICATION_KINDS) }
const firm = z.enum(FIRM_KINDS)
const bond = z.enum(['employee', 'governing-body'])
const orEmpty = freeText.default('')
const person = { name: text, role: orEmpty, phone: orEmpty, mobile: orEmpty, email: orEmpty }
const people = anyListOf(z.strictObject(person)).optional()

export const membershipCommands = [
  /** An applicant that the venue does not know yet is added, admitted to no market. */
  command('membership.apply', { id, firm: firm.optional(), ...memberDetails }),
  command('admission.apply', { member: id, ownAccount: flag, clientAccount: flag, firstSession: date }),
  /** `items` replaces what was ticked before. */
  command('application.check', {
    ...application,
    items: anyListOf(z.enum([...CHECKLISTS.membership, ...CHECKLISTS.admission])),
  }),
  command('application.correct', { ...application, receivedAt: time, reason: text }),
  command('application.decide', { ...application, approve: flag, reason: text.optional() }),
  /** Admits a member of the registry to the RPM (MEM-1). */
  command('member.admit', { member: id }),
  command('member.classify', { member: id, firm }),
  /** Only what is given changes; a list replaces the old one. */
  command('member.describe', {
    member: id,
    shortName: freeText.optional(),
    website: freeText.optional(),
    vat: freeText.optional(),
    regon: freeText.optional(),
    postalAddress: freeText.optional(),
    representatives: people,
    contactPersons: people,
  }),
  command('broker.add', {
    member: id,
    id,
    ...person,
    bond,
    examPassed: flag,
    knfLicence: text.optional(),
  }),
  /** It replaces all of the broker's particulars. */
  command('broker.update', { member: id, id, ...person, bond, knfLicence: text.optional() }),
  command('broker.remove', { member: id, id }),
  /** The broker replaces those who supervised, or with `alongside` joins them. */
  command('broker.supervise', { member: id, id, phone: text.optional(), alongside: flag.optional() }),
  /** The broker stays, and no longer supervises. */
  command('broker.relieve', { member: id, id }),
] as const
