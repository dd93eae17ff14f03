import type { Command } from 'commander'
import { m } from '#shared/text/message.ts'
import type { Terminal } from '../terminal.ts'

const DESCRIPTION = m('Checks a venue’s journal.', 'Sprawdza dziennik giełdy.')
const DB = m('the venue file', 'plik giełdy')
const WHOLE = m(
  '{entries} {entries, plural, one {entry} other {entries}}; the journal is whole. Last hash: {hash}',
  '{entries} {entries, plural, one {wpis} few {wpisy} many {wpisów} other {wpisu}}; dziennik jest kompletny. Ostatni skrót: {hash}',
)
const FAULTY = m(
  '{entries} {entries, plural, one {entry was} other {entries were}} sound before the check failed.',
  '{entries} {entries, plural, one {poprawny wpis} few {poprawne wpisy} many {poprawnych wpisów} other {poprawnego wpisu}} przed wykryciem błędu.',
)

export function define(command: Command, terminal: Terminal): void {
  const { t } = terminal
  command
    .description(t(DESCRIPTION))
    .requiredOption('--db <path>', t(DB))
    .action(async ({ db }: { db: string }) => {
      const { verifyVenue } = await import('#main/store/verify.ts')
      const { entries, hash, fault } = verifyVenue(db)
      if (fault) terminal.tell(fault)
      terminal.print(t(fault ? FAULTY : WHOLE, { entries, hash }))
      if (fault) process.exitCode = 1
    })
}
