import { m } from '#shared/text/message.ts'

export const ONLY_A_COPY = m(
  'This is a copy of the live venue, and can only be read. Restore it to work in it.',
  'To kopia giełdy rzeczywistej, otwarta tylko do odczytu. Aby w niej pracować, przywróć ją.',
)

/** In a copy everybody may do what an auditor may, and an administrator these as well. */
export const RESTORING: ReadonlySet<string> = new Set(['backups.list', 'backups.restore', 'restore.compare'])
