import { CommanderError } from 'commander'
import { Problem } from '#shared/problem.ts'
import { m, type Message } from '#shared/text/message.ts'
import type { Terminal } from './terminal.ts'

const BAD_INPUT = 2
/** Neither 1 nor 2, so that a script cannot take a bug for a verdict. */
const BUG = 70

/** Commander reports only in English, so its message is read for the names that it quotes. */
const USAGE: readonly (readonly [RegExp, Message])[] = [
  [/unknown option '(?<name>.*)'/s, m('There is no option {name}', 'Nie ma opcji {name}')],
  [/missing required argument '(?<name>.*)'/, m('The argument <{name}> is missing', 'Brakuje argumentu <{name}>')],
  [/required option '(?<name>.*)' not/, m('The option {name} is required', 'Opcja {name} jest wymagana')],
  [/option '(?<name>.*)' argument missing/, m('The option {name} needs a value', 'Opcja {name} wymaga wartości')],
  [
    /option '(?<name>.*)' cannot be used with option '(?<other>.*)'/,
    m('The option {name} cannot be used with {other}', 'Opcji {name} nie można łączyć z {other}'),
  ],
  [
    /(?:argument|value) '(?<value>.*)' is invalid.*Allowed choices are (?<choices>.*)\./s,
    m('“{value}” is not one of: {choices}', '„{value}” nie jest żadną z wartości: {choices}'),
  ],
  [/too many arguments.*?: (?<all>.*)\./s, m('There are too many arguments: {all}', 'Za dużo argumentów: {all}')],
]
const SEE_HELP = m('{fault} (see “{command} --help”).', '{fault} (zob. „{command} --help”).')
const SYSTEM_FAULT = m('The system refused an operation: {cause}.', 'System odmówił wykonania operacji: {cause}.')
const UNEXPECTED = m(
  'Parkiet stopped because of a fault of its own. Please report it with these details:',
  'Parkiet przerwał pracę z powodu własnego błędu. Zgłoś go, podając te szczegóły:',
)

function usageFault(error: CommanderError, { t }: Terminal): string {
  for (const [pattern, message] of USAGE) {
    const found = pattern.exec(error.message)
    if (found) return t(message, { ...found.groups })
  }
  return error.message.replace(/^error: |\.$/g, '')
}

/** Tells the user why `command` stopped, and returns its exit code. */
export function reportFailure(error: unknown, command: string, terminal: Terminal): number {
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return 0
    terminal.tell(SEE_HELP, { fault: usageFault(error, terminal), command })
  } else if (error instanceof Problem) {
    terminal.tell(error.sentence)
  } else if (error instanceof Error && 'syscall' in error) {
    terminal.tell(SYSTEM_FAULT, { cause: error.message })
  } else {
    terminal.tell(UNEXPECTED)
    process.stderr.write(`${error instanceof Error ? error.stack : String(error)}\n`)
    return BUG
  }
  return BAD_INPUT
}
