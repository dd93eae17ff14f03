import { createInterface } from 'node:readline'
import { Writable } from 'node:stream'
import { liveFileOf } from '#main/service/live/live-file.ts'
import { setPasswordOffline } from '#main/service/people/reset-password.ts'
import { Problem } from '#shared/problem.ts'
import { m, type Message } from '#shared/text/message.ts'
import { dataFolder } from '../data-folder.ts'
import { standardInput } from './keyboard.ts'
import type { Terminal } from './terminal.ts'

const TEXT = {
  noVenue: m(
    'This computer has no live venue; name its file with --db.',
    'Ten komputer nie ma giełdy rzeczywistej; wskaż jej plik opcją --db.',
  ),
  ask: m('New password:', 'Nowe hasło:'),
  again: m('The same again:', 'Powtórz hasło:'),
  differ: m('The two passwords differ, so nothing was changed.', 'Hasła się różnią, więc niczego nie zmieniono.'),
  none: m('No password was given, so nothing was changed.', 'Nie podano hasła, więc niczego nie zmieniono.'),
  done: m(
    '{person} can sign in with the new password. The change is in the journal.',
    '{person} może się zalogować nowym hasłem. Zmianę zapisano w dzienniku.',
  ),
}

/** Asks twice without showing it; from a pipe, it takes the first line. It is never an argument, which others could see. */
async function readPassword(terminal: Terminal): Promise<string> {
  const stdin = standardInput()
  const unseen = new Writable({ write: (_text, _encoding, written) => written() })
  const reader = createInterface({ input: stdin, output: unseen, terminal: stdin.isTTY })
  const lines = reader[Symbol.asyncIterator]()
  async function ask(question: Message): Promise<string> {
    if (stdin.isTTY) terminal.tell(question)
    const line = await lines.next()
    if (line.done) throw new Problem(TEXT.none)
    return line.value
  }
  try {
    const password = await ask(TEXT.ask)
    if (stdin.isTTY && (await ask(TEXT.again)) !== password) throw new Problem(TEXT.differ)
    return password
  } finally {
    reader.close()
  }
}

export async function resetPassword(
  login: string,
  { db, newAdministrator }: { db?: string; newAdministrator?: string },
  terminal: Terminal,
): Promise<void> {
  const file = db ?? liveFileOf(dataFolder())
  if (file === undefined) throw new Problem(TEXT.noVenue)
  const person = await setPasswordOffline({ file, login, newAdministrator, readPassword: () => readPassword(terminal) })
  terminal.print(terminal.t(TEXT.done, { person }))
}
