import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import type { Command, CommandInput } from '#shared/commands/index.ts'
import { readCommand } from '#shared/commands/read.ts'
import { OFFICES, VIAS } from '#shared/rehearsal/world.ts'
import { isRuleId } from '#shared/rules/citations.ts'
import type { Sentence } from '#shared/text/message.ts'
import { dateOf, readInstant, type IsoDate } from '#shared/time.ts'
import { SIMULATED_MEMBERS } from '../market/cast.ts'
import { incident } from '../world/incident.ts'

const said = z.string().regex(/\S/)

/** One text for both languages, or one for each. It is the writer's own, and is never parsed. */
export const WORDS = z
  .union([said, z.number().transform(String), z.strictObject({ en: said, pl: said })], 'words')
  .transform((words): Sentence => ({ finished: typeof words === 'string' ? { en: words, pl: words } : words }))

export const RULE = z.string('rule').refine(isRuleId, 'rule')
const COMMAND = z.custom<CommandInput>((value) => 'cmd' in readCommand(value), 'command')

/** Each chair words and numbers these in its own way. */
const FREE_FIELDS = new Set(['id', 'reason', 'note', 'ref', 'decider', 'decidedAt', 'at'])

/** A time can be written in several ways, and a list in any order. */
function plain(value: unknown, date: IsoDate): unknown {
  if (Array.isArray(value)) return new Set(value)
  return typeof value === 'string' ? (readInstant(value, date) ?? value) : value
}

const fits = (sent: Command, wanted: object, date: IsoDate): boolean =>
  Object.entries(wanted).every(([field, value]) => {
    const given: unknown = Reflect.get(sent, field) ?? (field === 'by' ? 'chair' : undefined)
    return FREE_FIELDS.has(field) || isDeepStrictEqual(plain(given, date), plain(value, date))
  })

/** An instructor's own letter, with what members do then and what the chair should do about it. */
export const message = incident(
  z.strictObject({
    from: z.enum([...OFFICES, ...SIMULATED_MEMBERS.map(({ id }) => id)]),
    via: z.enum(VIAS).default('telephone'),
    subject: WORDS,
    text: WORDS,
    commands: z.array(COMMAND).max(50).default([]),
    expect: z
      .strictObject({
        title: WORDS,
        advice: WORDS,
        rule: RULE.optional(),
        minutes: z.int().min(1).max(1440).default(5),
        command: COMMAND,
      })
      .optional(),
  }),
  {
    begin: (_cue, _state, { commands }) => commands,
    write(scene, { from, via, subject, text, expect }) {
      const sender = OFFICES.find((office) => office === from) ?? { member: from }
      scene.letter('message', scene.at, { from: sender, via, subject, body: text })
      if (!expect) return
      const { title, advice, rule = null, minutes, command } = expect
      const wanted = readCommand(command)
      const doneAt = scene.sentAt(scene.at, (sent) => fits(sent, wanted, scene.date))
      scene.task('expect', { title, advice, rule }, { from: scene.at, minutes, doneAt, solution: () => [command] })
      if (doneAt === undefined || command.cmd !== 'trading.suspend') return
      for (const { id, since } of scene.state.records.suspensions.onDates(dateOf(doneAt)))
        if (since === doneAt) scene.script.warranted.add(id)
    },
  },
)
