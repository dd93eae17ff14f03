import type { Command } from 'commander'
import { m } from '#shared/text/message.ts'
import type { DeskOptions } from '../desk.ts'
import { wholeNumber } from '../options.ts'
import type { Terminal } from '../terminal.ts'

const DESCRIPTION = m('Opens the chairperson’s desk.', 'Otwiera pulpit przewodniczącego sesji.')
const DB = m(
  'the venue file to open; if there is none, a rehearsal starts in it',
  'plik giełdy do otwarcia; jeśli nie istnieje, rozpocznie się w nim próba',
)
const BROWSER = m('serve the desk to the browser instead of opening a window', 'pulpit w przeglądarce zamiast w oknie')
const PORT = m('the port for the browser; 0 takes any free one', 'port dla przeglądarki; 0 oznacza dowolny wolny')
const NO_OPEN = m('only print the desk’s address', 'tylko wypisuje adres pulpitu')

export function define(command: Command, terminal: Terminal): void {
  const { t } = terminal
  command
    .description(t(DESCRIPTION))
    .option('--db <path>', t(DB))
    .option('--browser', t(BROWSER))
    .option('--port <n>', t(PORT), wholeNumber('--port', 0, 65_535))
    .option('--no-open', t(NO_OPEN))
    .action(async (options: DeskOptions) => {
      const { openDesk } = await import('../desk.ts')
      await openDesk(options, terminal)
    })
}
