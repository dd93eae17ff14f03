import { z } from 'zod'
import { CERTIFICATE_KINDS } from '../records/registry.ts'
import { command, date, id, quantity, text } from './fields.ts'

const rights = { member: id, instrument: id, quantity }

export const registryCommands = [
  command('certificate.enter', {
    id,
    owner: id,
    kind: z.enum(CERTIFICATE_KINDS),
    issuedOn: date,
    productionStart: date.optional(),
    quantity,
  }),
  command('certificate.void', { id, reason: text }),
  command('rights.block', rights),
  command('rights.unblock', { ...rights, reason: text }),
  command('rights.redeem', rights),
] as const
