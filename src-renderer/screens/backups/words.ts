import type { BackupWarning } from '#shared/api/backups.ts'
import { m, type Message } from '#shared/text/message.ts'

export const WORDS = {
  title: m('Backups', 'Kopie zapasowe'),
  mirror: m('Mirror', 'Kopia lustrzana'),
  backup: m('Backup', 'Kopia zapasowa'),
  behind: m(
    '{behind, plural, one {One entry is} other {# entries are}} not mirrored yet.',
    'W kopii lustrzanej brakuje jeszcze {behind, plural, one {jednego wpisu} few {# wpisów} many {# wpisów} other {# wpisu}}.',
  ),
}

export const WARNING_TITLES: Record<BackupWarning['kind'], Message> = {
  'spoilt-caches': m('The venue’s working data are damaged', 'Dane robocze giełdy są uszkodzone'),
  'little-room': m('A disk is nearly full', 'Na dysku kończy się miejsce'),
  'mirror-replaced': m('The mirror was damaged', 'Kopia lustrzana była uszkodzona'),
  'same-disk': m('The mirror is on the venue’s own disk', 'Kopia lustrzana jest na tym samym dysku co giełda'),
}
