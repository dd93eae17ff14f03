import type { Command } from 'commander'
import { m, type Message } from '#shared/text/message.ts'
import type { Terminal } from './terminal.ts'

const TITLES: Readonly<Record<string, Message>> = {
  'Usage:': m('Usage:', 'Użycie:'),
  'Arguments:': m('Arguments:', 'Argumenty:'),
  'Options:': m('Options:', 'Opcje:'),
  'Global Options:': m('Common options:', 'Opcje wspólne:'),
  'Commands:': m('Commands:', 'Polecenia:'),
}
const OPTIONS = m('[options]', '[opcje]')
const COMMAND = m('[command]', '[polecenie]')
const DEFAULT = m('default', 'domyślnie')
const HELP = m('show this help', 'wyświetla tę pomoc')

interface Described {
  description: string
  argChoices?: string[]
  defaultValue?: unknown
}

/** Puts commander's own words of the help in the user's language. Subcommands made later inherit this. */
export function translateHelp(program: Command, { t }: Terminal): void {
  const placeholders = (usage: string): string =>
    usage.replace('[options]', t(OPTIONS)).replace('[command]', t(COMMAND))
  const describe = ({ description, argChoices, defaultValue }: Described): string => {
    const notes = argChoices ? [argChoices.join(', ')] : []
    if (typeof defaultValue === 'string' || typeof defaultValue === 'number')
      notes.push(`${t(DEFAULT)} ${defaultValue}`)
    return notes.length > 0 ? `${description} (${notes.join('; ')})` : description
  }
  program
    .helpOption('-h, --help', t(HELP))
    .helpCommand(false)
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => (TITLES[title] ? t(TITLES[title]) : title),
      styleUsage: placeholders,
      subcommandTerm: (command) => command.name(),
      optionDescription: describe,
      argumentDescription: describe,
    })
}
