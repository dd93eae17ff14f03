import type { Command } from 'commander'
import { m } from '#shared/text/message.ts'
import type { Terminal } from '../terminal.ts'

const DESCRIPTION = m(
  'Sets a new password in the live venue, for when no administrator can sign in.',
  'Ustawia nowe hasło na giełdzie rzeczywistej, gdy żaden administrator nie może się zalogować.',
)
const LOGIN = m('whose password it is', 'czyje hasło ustawić')
const DB = m(
  'the venue file, if not this computer’s live venue',
  'plik giełdy, jeśli inny niż giełda rzeczywista tego komputera',
)
const NEW = m(
  'add an administrator with this login and this full name',
  'dodaj administratora o tym loginie oraz tym imieniu i nazwisku',
)

export function define(command: Command, terminal: Terminal): void {
  const { t } = terminal
  command
    .description(t(DESCRIPTION))
    .argument('<login>', t(LOGIN))
    .option('--db <path>', t(DB))
    .option('--new-administrator <name>', t(NEW))
    .action(async (login: string, options: { db?: string; newAdministrator?: string }) => {
      const { resetPassword } = await import('../password.ts')
      await resetPassword(login, options, terminal)
    })
}
