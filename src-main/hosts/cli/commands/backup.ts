import type { Command } from 'commander'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import type { Terminal } from '../terminal.ts'

const DESCRIPTION = m(
  'Copies a venue, also while it runs, and verifies the copy.',
  'Kopiuje giełdę, także w trakcie jej pracy, i sprawdza kopię.',
)
const DB = m('the venue file', 'plik giełdy')
const OUT = m('the copy to make; it must not exist yet', 'kopia do utworzenia; taki plik nie może jeszcze istnieć')
const DONE = m(
  '{entries} {entries, plural, one {entry} other {entries}} copied to {out}, and verified.',
  '{entries} {entries, plural, one {wpis} few {wpisy} many {wpisów} other {wpisu}} skopiowano do {out} i sprawdzono.',
)
const SPOILT_CACHES = m(
  'The caches in {db} differ from its journal, which is sound. The copy was made without them.',
  'Dane robocze w pliku {db} różnią się od jego dziennika, który jest nienaruszony. Kopię utworzono bez nich.',
)

export function define(command: Command, terminal: Terminal): void {
  const { t } = terminal
  command
    .description(t(DESCRIPTION))
    .requiredOption('--db <path>', t(DB))
    .requiredOption('--out <file>', t(OUT))
    .action(async ({ db, out }: { db: string; out: string }) => {
      const { backUp } = await import('#main/store/copies/backup.ts')
      const { entries, fault, hadSpoiltCaches } = backUp(db, out)
      if (hadSpoiltCaches) terminal.tell(sentence(SPOILT_CACHES, { db }))
      if (!fault) return terminal.print(t(DONE, { entries, out }))
      terminal.tell(fault)
      process.exitCode = 1
    })
}
