import { m } from '#shared/text/message.ts'

export const WORDS = {
  title: m('Backups', 'Kopie zapasowe'),
  mirror: m('Mirror', 'Kopia lustrzana'),
  backup: m('Backup', 'Kopia zapasowa'),
  behind: m(
    '{behind, plural, one {One entry is} other {# entries are}} not mirrored yet.',
    'W kopii lustrzanej brakuje jeszcze {behind, plural, one {jednego wpisu} few {# wpisów} many {# wpisów} other {# wpisu}}.',
  ),
}
