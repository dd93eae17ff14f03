import { Command, Option } from 'commander'
import { Problem } from '#shared/problem.ts'
import { LANGUAGES, m, type Language } from '#shared/text/message.ts'
import manifest from '../../../package.json' with { type: 'json' }
import { systemLanguage } from '../system-language.ts'
import { reportFailure } from './failure.ts'
import { translateHelp } from './help.ts'
import { openTerminal, type Terminal } from './terminal.ts'

interface CommandFile {
  define(command: Command, terminal: Terminal): void
}

/** A subcommand is loaded only when it is asked for. */
const COMMANDS = new Map<string, () => Promise<CommandFile>>([
  ['backup', () => import('./commands/backup.ts')],
  ['desk', () => import('./commands/desk.ts')],
  ['password', () => import('./commands/password.ts')],
  ['print', () => import('./commands/print.ts')],
  ['read', () => import('./commands/read.ts')],
  ['run', () => import('./commands/run.ts')],
  ['simulate', () => import('./commands/simulate.ts')],
  ['verify', () => import('./commands/verify.ts')],
])

const DEFAULT_COMMAND = 'desk'
const ABOUT_THE_PROGRAM = ['-h', '--help', '-V', '--version']

const DESCRIPTION = m(
  'The session chairperson’s workstation for an energy exchange. Without a command, opens the desk.',
  'Stanowisko przewodniczącego sesji giełdy energii. Bez polecenia otwiera pulpit.',
)
const LANGUAGE = m('use this language instead of the system’s', 'język zamiast systemowego')
const VERSION = m('show the version', 'wyświetla wersję')
const NO_SUCH_COMMAND = m(
  'There is no command “{name}”; the commands are: {names}.',
  'Nie ma polecenia „{name}”; dostępne polecenia: {names}.',
)
const EMPTY_VALUE = m('The option {name} was given an empty value.', 'Opcji {name} podano pustą wartość.')
const EMPTY_ARGUMENT = m('The argument <{name}> is empty.', 'Argument <{name}> jest pusty.')

/** An unset variable in a script gives one, and SQLite takes an empty path for a file that is not to be kept. */
function refuseEmptyValues(_program: Command, command: Command): void {
  const empty = command.options.find((option) => command.getOptionValue(option.attributeName()) === '')
  if (empty) throw new Problem(EMPTY_VALUE, { name: empty.long ?? empty.flags })
  const blank = command.registeredArguments[command.args.indexOf('')]
  if (blank) throw new Problem(EMPTY_ARGUMENT, { name: blank.name() })
}

/** The language and the command are needed before commander can parse anything: they say what to load, and in what words. */
function preParse(args: readonly string[]): { language: Language; first: string | undefined } {
  const words = args.flatMap((arg) => (arg.startsWith('--lang=') ? arg.split('=') : arg))
  const isLanguage = (index: number): boolean => words[index - 1] === '--lang'
  const asked = words.findLast((_, index) => isLanguage(index))
  return {
    language: LANGUAGES.find((language) => language === asked) ?? systemLanguage(),
    first: words.find((word, index) => word !== '--lang' && !isLanguage(index)),
  }
}

async function execute(args: string[], name: string | undefined, terminal: Terminal): Promise<void> {
  if (name !== undefined && !COMMANDS.has(name))
    throw new Problem(NO_SUCH_COMMAND, { name, names: [...COMMANDS.keys()].join(', ') })

  const program = new Command('parkiet')
    .description(terminal.t(DESCRIPTION))
    .addOption(new Option('--lang <language>', terminal.t(LANGUAGE)).choices(LANGUAGES))
    .version(manifest.version, '-V, --version', terminal.t(VERSION))
    .hook('preAction', refuseEmptyValues)
    .exitOverride()
    .showSuggestionAfterError(false)
    .configureOutput({ outputError: () => {} })
  translateHelp(program, terminal)
  for (const [each, load] of COMMANDS) {
    if (name === undefined || name === each) (await load()).define(program.command(each), terminal)
  }
  await program.parseAsync(args, { from: 'user' })
}

function main(args: string[]): void {
  const { language, first } = preParse(args)
  const terminal = openTerminal(language)
  const named = first !== undefined && !first.startsWith('-')
  const implied = !named && !ABOUT_THE_PROGRAM.includes(first ?? '')
  const name = named ? first : implied ? DEFAULT_COMMAND : undefined
  const fail = (error: unknown): void => {
    process.exitCode = reportFailure(error, name ? `parkiet ${name}` : 'parkiet', terminal)
  }

  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has had enough, such as `head`, is no fault.
    if (error.code !== 'EPIPE') fail(error)
    else if (terminal.loseReader()) return
    process.exit()
  })
  // Nobody is left to tell, and a market must not stop for that.
  process.stderr.on('error', () => {})
  // Node's own exit code for this is 1, which would pass for a failed check.
  process.on('uncaughtException', (error) => {
    fail(error)
    process.exit()
  })
  execute(implied ? [DEFAULT_COMMAND, ...args] : args, name, terminal).catch(fail)
}

main(process.argv.slice(2))
