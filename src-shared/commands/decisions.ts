import { z } from 'zod'
import { DECIDING_AUTHORITIES } from '../records/decisions.ts'
import { INCIDENT_KINDS } from '../records/incidents.ts'
import { command, date, flag, freeText, id, serial, text, time } from './fields.ts'

const authority = z.enum(DECIDING_AUTHORITIES)
const name = id.regex(/\S/, 'field-text')
/** Without `lastDay`, it lasts until further notice. */
const terms = { name, from: date, lastDay: date.optional() }

export const decisionCommands = [
  command('mandate.add', { authority, ...terms }),
  command('mandate.change', { mandate: serial, ...terms, reason: text }),
  command('mandate.void', { mandate: serial, reason: text }),
  command('decision.ask', { authority, text, neededBy: time.optional() }),
  /** For a decision that was recorded without `answers`. */
  command('decision.link', { request: serial, decision: serial }),
  command('decision.decline', { request: serial, reason: text }),
  command('decision.drop', { request: serial, reason: text }),
  command('countersigning.set', { active: flag }),
  /** `signedBy` is for a rehearsal, where nobody signs in. */
  command('decision.countersign', { decision: serial, signedBy: name.optional() }),
  command('incident.explain', { kind: z.enum(INCIDENT_KINDS), id, rootCause: text, remedy: freeText }),
] as const
