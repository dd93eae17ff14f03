import { existsSync } from 'node:fs'
import { resultsOf } from '#main/engine/clearing/results.ts'
import type { Outcome } from '#main/engine/engine.ts'
import { instrumentOf } from '#main/engine/state/lookup.ts'
import { readScenarioFile, type ScenarioLine } from '#main/files/scenario.ts'
import { rehearsalInFile, runLine, timeOfLine, venueInMemory, type RunTarget } from '#main/service/scenario-run.ts'
import { isObject } from '#shared/commands/read.ts'
import { printFields } from '#shared/events/print.ts'
import { Problem } from '#shared/problem.ts'
import { tellScenarioRefusal, type Refusal } from '#shared/refusals/index.ts'
import { citation } from '#shared/rules/citations.ts'
import { m, type Language } from '#shared/text/message.ts'
import type { Terminal } from './terminal.ts'

const EMPTY = m('The scenario {path} holds no command.', 'Scenariusz {path} nie zawiera żadnego polecenia.')

export interface RunOptions {
  json?: boolean
  db?: string
}

/** It holds its output back until `flush`, which is called once the lines are durable. */
interface Reporter {
  add(line: ScenarioLine, outcome: Outcome): void
  flush(): void
  finish(): void
}

function printHeld(terminal: Terminal, lines: string[]): void {
  if (lines.length > 0) terminal.print(lines.splice(0).join('\n'))
}

function printRefusal(language: Language, refusal: Refusal): object {
  const { code, rule, rulebook, index } = refusal
  const basis = rule && citation(rule, rulebook, language)
  return { code, rule, message: tellScenarioRefusal(refusal).finished[language] + (basis ? ` (${basis})` : ''), index }
}

function jsonReporter(terminal: Terminal): Reporter {
  const lines: string[] = []
  return {
    add({ line }, { events, refusal, result }) {
      const refused = refusal ? printRefusal(terminal.language, refusal) : undefined
      const answer = isObject(result) ? printFields(result) : result
      lines.push(
        JSON.stringify({ line, ok: !refusal, events: events.map(printFields), result: answer, refusal: refused }),
      )
    },
    flush: () => printHeld(terminal, lines),
    finish() {},
  }
}

async function storyReporter(terminal: Terminal, venue: RunTarget): Promise<Reporter> {
  const { openStory } = await import('./story.ts')
  const lines: string[] = []
  const listed = [...venue.state.instruments.values()].map(({ listing }) => listing)
  const story = openStory({ ...terminal, print: (line) => void lines.push(line) }, listed)
  const flush = (): void => printHeld(terminal, lines)
  return {
    add: ({ line, command }, outcome) => story.tell({ line, at: venue.state.now, command, ...outcome }),
    flush,
    finish() {
      story.finish((code, date) => resultsOf(venue.state, instrumentOf(venue.state, code), date))
      flush()
    },
  }
}

async function openTarget(db: string | undefined, first: ScenarioLine): Promise<RunTarget> {
  if (db === undefined) return venueInMemory()
  // A scenario that cannot even begin leaves no file behind.
  if (!existsSync(db)) timeOfLine(venueInMemory().state, first)
  return rehearsalInFile(db)
}

export async function runScenario(path: string, options: RunOptions, terminal: Terminal): Promise<void> {
  let venue: RunTarget | undefined
  let reporter: Reporter | undefined
  const acknowledge = (): void => {
    venue?.commit()
    reporter?.flush()
  }
  if (options.db !== undefined) terminal.outlastReader()
  let clean = true
  try {
    for await (const block of readScenarioFile(path)) {
      try {
        for (const line of block) {
          venue ??= await openTarget(options.db, line)
          reporter ??= options.json ? jsonReporter(terminal) : await storyReporter(terminal, venue)
          reporter.add(line, runLine(venue, line))
        }
      } catch (error) {
        clean = error instanceof Problem
        if (clean) acknowledge()
        throw error
      }
      acknowledge()
      await terminal.drain()
    }
    if (!reporter) throw new Problem(EMPTY, { path })
    reporter.finish()
  } finally {
    venue?.close(clean)
  }
}
