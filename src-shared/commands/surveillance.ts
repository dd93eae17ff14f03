import { command, market, serial, text, time } from './fields.ts'

export const surveillanceCommands = [
  /** `reason` is what the chair found. */
  command('alert.review', { alert: serial, reason: text }),
  command('publication.delay', { market, reason: text, until: time.optional() }),
  command('publication.resume', { market }),
] as const
