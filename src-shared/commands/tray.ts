import { z } from 'zod'
import { SCAN_SUBJECTS, SET_ASIDE_GROUNDS, TRAY_SOURCES } from '../vocabulary.ts'
import { command, freeText, id, listOf, serial, sha256, text } from './fields.ts'

const file = { sha256, mediaType: text, bytes: serial }
/** Pages, by their numbers in the tray. */
const sheets = listOf(serial)

export const trayCommands = [
  command('tray.add', {
    ...file,
    name: text,
    pages: serial,
    source: z.enum(TRAY_SOURCES),
    letter: id.optional(),
    contents: listOf(z.strictObject({ ...file, page: serial, reading: freeText.optional() })),
  }),
  /** In a batch after the command that makes the record, so that both are one commit. */
  command('tray.record', { sheets, thing: z.enum(SCAN_SUBJECTS).exclude(['tray']), id, part: id.optional() }),
  command('tray.set-aside', { sheets, ground: z.enum(SET_ASIDE_GROUNDS), reason: text.optional() }),
  /** COR-1 */
  command('tray.put-back', { sheets, reason: text }),
] as const
