import type { Command } from 'commander'
import { m } from '#shared/text/message.ts'
import type { RunOptions } from '../run.ts'
import type { Terminal } from '../terminal.ts'

const DESCRIPTION = m('Runs a scenario, and tells what happened.', 'Wykonuje scenariusz i opisuje jego przebieg.')
const FILE = m(
  'one JSON command per line; - reads standard input',
  'jedno polecenie JSON w wierszu; - oznacza standardowe wejście',
)
const JSON_LINES = m('print one line of JSON per command', 'wypisuje jeden wiersz JSON na polecenie')
const DB = m(
  'journal the run in this venue file, or continue the rehearsal in it',
  'zapisuje przebieg w tym pliku giełdy albo kontynuuje zapisaną w nim próbę',
)

export function define(command: Command, terminal: Terminal): void {
  const { t } = terminal
  command
    .description(t(DESCRIPTION))
    .argument('<file>', t(FILE))
    .option('--json', t(JSON_LINES))
    .option('--db <path>', t(DB))
    .action(async (file: string, options: RunOptions) => {
      const { runScenario } = await import('../run.ts')
      await runScenario(file, options, terminal)
    })
}
