import { useT, type Warning } from '#renderer/kit/index.ts'
import type { Tray } from '#shared/api/tray.ts'
import { m } from '#shared/text/message.ts'
import { tellPage } from '#shared/tray/words.ts'

const TEXT = {
  pages: m(
    '{count, plural, one {One page is} other {# pages are}} still in the tray, and no deal’s form can be recorded afterwards. {pages}.',
    'W tacce {count, plural, one {została jedna strona} few {zostały # strony} many {zostało # stron} other {zostało # strony}}, a potem nie da się zapisać formularza transakcji. {pages}.',
  ),
  files: m('These files have not got to the tray: {names}.', 'Te pliki nie trafiły do tacki: {names}.'),
  folder: m(
    'A fax may be waiting in the fax server’s folder. {cause}',
    'W folderze serwera faksów może czekać faks. {cause}',
  ),
}

/** LIVE-4: what the acceptance would leave behind. */
export function useStillInTray(tray: Tray | undefined): Warning[] {
  const t = useT()
  const { waiting = [], coming = [], folder } = tray ?? {}
  const names = [...new Set([...coming, ...(folder?.unread.map(({ name }) => name) ?? [])])]
  return [
    waiting.length > 0 &&
      t(TEXT.pages, { count: waiting.length, pages: waiting.map((line) => t(tellPage(line))).join('; ') }),
    names.length > 0 && t(TEXT.files, { names: names.join(', ') }),
    folder?.problem && t(TEXT.folder, { cause: folder.problem }),
  ]
}
