import { z } from 'zod'
import { APPLICATION_KINDS, CHECKLISTS, FIRM_KINDS } from '../records/membership.ts'
import { command, date, flag, freeText, id, text } from './fields.ts'
import { memberDetails } from './venue.ts'

const application = { member: id, application: z.enum(APPLICATION_KINDS) }
const firm = z.enum(FIRM_KINDS)

export const membershipCommands = [
  /** An applicant that the venue does not know yet is added, admitted to no market. */
  command('membership.apply', { id, firm: firm.optional(), ...memberDetails }),
  command('admission.apply', { member: id, ownAccount: flag, clientAccount: flag, firstSession: date }),
  /** `items` replaces what was ticked before. */
  command('application.check', {
    ...application,
    items: z.array(z.enum([...CHECKLISTS.membership, ...CHECKLISTS.admission]), 'field-list'),
  }),
  command('application.decide', { ...application, approve: flag, reason: text.optional() }),
  /** Admits a member of the registry to the RPM (MEM-1). */
  command('member.admit', { member: id }),
  command('member.classify', { member: id, firm }),
  command('broker.add', {
    member: id,
    id,
    name: text,
    phone: freeText.optional(),
    email: freeText.optional(),
    bond: z.enum(['employee', 'governing-body']),
    examPassed: flag,
    knfLicence: text.optional(),
  }),
  command('broker.remove', { member: id, id }),
  command('broker.supervise', { member: id, id, phone: text.optional() }),
] as const
