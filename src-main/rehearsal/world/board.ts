import type { CommandName } from '#shared/commands/index.ts'
import { OFFICE_NAMES } from '#shared/rehearsal/world.ts'
import { tellCommand } from '#shared/story/index.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Reply, Scene } from './scene.ts'
import type { OpenAsk, Script } from './script.ts'

/** All that the Board may decide, with the rule that lets it. */
export const BOARD_MATTERS = new Map<CommandName, string>([
  ['trading.suspend', 'HALT-1'],
  ['trading.extend', 'HALT-3'],
  ['trading.resume', 'HALT-4'],
  ['trading.restrict', 'HALT-7'],
  ['trading.unrestrict', 'HALT-7'],
  ['session.reschedule', 'HALT-6'],
  ['session.end', 'HALT-6'],
  ['session.cancel', 'HALT-6'],
  ['session.restore', 'COR-3'],
  ['cancellation.extend', 'ERR-5'],
  ['cancellation.decide', 'ERR-7'],
  ['otc.waive', 'OTC-7'],
  ['tpr.decide', 'TPR-3'],
  ['calendar.set', 'TIM-3'],
  ['amendment.record', 'AMD-1'],
  ['amendment.withdraw', 'AMD-3'],
  ['application.decide', 'MEM-1'],
  ['publication.delay', 'PUB-2'],
  ['publication.resume', 'PUB-2'],
])

const DECLINED = {
  subject: m('No new decision: {matter}', 'Bez nowej decyzji: {matter}'),
  body: m(
    'As things stand we see no ground for it, so there is nothing new to record. Whatever we have already decided holds.',
    'W obecnym stanie rzeczy nie widzimy do tego podstaw, więc nie ma czego zapisywać. Dotychczasowe decyzje pozostają w mocy.',
  ),
}

const matterOf = (cmd: CommandName): Sentence => tellCommand({ cmd })

export const declined = (cmd: CommandName): Reply => ({
  ...DECLINED,
  via: 'telephone',
  minutes: [0, 1],
  values: { matter: matterOf(cmd) },
})

/** The Board's own calls stand before the first incident, under this number. */
export const BOARD_SCENE = 0

/** The Board turns down what no incident gives it a ground for. */
export function declining(scene: Scene): void {
  for (const cmd of BOARD_MATTERS.keys()) {
    if (!scene.situation.plan.calls.some(({ ask }) => ask === scene.idOf(cmd))) continue
    scene.consult(cmd, {
      to: 'board',
      about: matterOf(cmd),
      isOpen: false,
      outcome: () => 'declined',
      replies: { declined: declined(cmd) },
    })
  }
}

/** A call for each matter of the Board's. Their names do not give away which of them it would grant. */
export const boardAsks = ({ asks }: Script): OpenAsk[] =>
  [...BOARD_MATTERS.keys()].flatMap((matter): OpenAsk[] => {
    const open = asks.filter((ask) => ask.matter === matter)
    if (open.length > 1) return open
    const inVain = { id: `${BOARD_SCENE}-${matter}`, to: sentence(OFFICE_NAMES.board), outcome: 'declined' }
    return [{ ...(open[0] ?? inVain), about: matterOf(matter) }]
  })

/** What would come of a call made now; undefined if it cannot be made. */
export const outcomeOf = (script: Script, call: string): string | undefined =>
  [...script.asks, ...boardAsks(script)].find(({ id }) => id === call)?.outcome
