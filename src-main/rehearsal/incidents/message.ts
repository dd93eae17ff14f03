import { z } from 'zod'
import type { State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import { readCommand } from '#shared/commands/read.ts'
import { OFFICES, VIAS } from '#shared/rehearsal/world.ts'
import { isRuleId } from '#shared/rules/citations.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import type { Instant } from '#shared/time.ts'
import { withFiguresOf } from '../drills/figures.ts'
import { differencesOf } from '../world/differences.ts'
import { entriesOf } from '../world/entries.ts'
import { incident } from '../world/incident.ts'
import type { IncidentStart } from '../world/scene.ts'
import { unlessListed } from './fitness.ts'
import { withinRestrictions } from './restrictions.ts'

const said = z.string().regex(/\S/)

/** One text for both languages, or one for each. It is the writer's own, and is never parsed. */
export const WORDS = z
  .union([said, z.number().transform(String), z.strictObject({ en: said, pl: said })], 'words')
  .transform((words): Sentence => ({ finished: typeof words === 'string' ? { en: words, pl: words } : words }))

export const RULE = z.string('rule').refine(isRuleId, 'rule')
const COMMAND = z.custom<CommandInput>((value) => 'cmd' in readCommand(value), 'command')

/** The screen on which a command is given, by its first word. */
const SCREENS: Partial<Record<string, string>> = {
  trading: 'suspensions',
  session: 'suspensions',
  cancellation: 'error-trades',
  otc: 'otc',
  fax: 'fax',
  outage: 'fax',
  shortfall: 'shortfalls',
  tpr: 'shortfalls',
  calendar: 'calendar',
}

/** The first try at which no instrument of the letter's orders and deals was suspended; undefined while one still is. */
function unsuspendedAt(start: IncidentStart, state: State, commands: CommandInput[]): Instant | undefined {
  const codes = commands.flatMap((one) => (one.cmd === 'order.place' || one.cmd === 'otc.enter' ? one.instrument : []))
  if (codes.length === 0) return start.plannedAt
  const { suspensions } = state.records
  const halts = [...suspensions.live.values(), ...suspensions.onDates(start.date)]
    .filter(({ instruments }) => codes.some((code) => instruments.includes(code)))
    .toSorted((a, b) => a.since - b.since)
  let at = start.plannedAt
  for (const { since, endedAt } of halts) {
    if (since >= at || (endedAt ?? Infinity) < at) continue
    if (endedAt === null) return undefined
    at = start.nextTry(endedAt)
  }
  return at < Infinity ? at : undefined
}

/** An instructor's own letter, with what members do then and what the chair should do about it. */
export const message = incident(
  z.strictObject({
    from: z.string('sender').min(1, 'sender'),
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
    title: m('An instructor’s message', 'Wiadomość instruktora'),
    unfit(state, at, { expect }) {
      const market = expect && 'market' in expect.command ? expect.command.market : undefined
      return market !== undefined && unlessListed(state, at, market)
    },
    waiting: {
      needs: m(
        'It needs the instruments of its orders not to be suspended.',
        'Wymaga, by instrumenty z jej zleceń nie były zawieszone.',
      ),
      begunAt: (start, state, { commands }) => unsuspendedAt(start, state, commands),
    },
    begin: (_, state, { commands }) => withinRestrictions(state, commands),
    write(scene, { from, via, subject, text, expect }) {
      const sender = OFFICES.find((office) => office === from) ?? { member: from }
      const filled = (words: Sentence): Sentence => withFiguresOf(scene.rules, words)
      const warrants = [{ command: expect?.command ?? null, isForAnyId: true }]
      scene.screen = SCREENS[expect?.command.cmd.split('.')[0] ?? ''] ?? null
      scene.letter('message', scene.at, { from: sender, via, subject: filled(subject), body: filled(text), warrants })
      const warrant = scene.script.warrants.at(-1)
      if (!expect || !warrant) return
      const { title, advice, rule = null, minutes, command } = expect
      const doneAt = entriesOf(scene.situation).find(
        (entry) => entry.at >= scene.at && differencesOf(entry, warrant, scene.state)?.length === 0,
      )?.at
      const feedback = { title: filled(title), advice: filled(advice), rule }
      scene.task('expect', feedback, { from: scene.at, minutes, doneAt, solution: () => [command] })
    },
  },
)
