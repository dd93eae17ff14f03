import type { ReactNode } from 'react'
import { routeTo, useT, useView } from '#renderer/kit/index.ts'
import { Reminder, type ReminderProps } from '#renderer/shell/reminder.tsx'
import { trayView } from '#shared/api/tray.ts'
import { m } from '#shared/text/message.ts'
import { isUrgent } from '#shared/tray/order.ts'
import { kindOf, PAPER_NAMES } from '#shared/tray/words.ts'
import { WORDS } from './words.ts'

const TEXT = {
  waiting: m(
    '{count, plural, one {A page waits} other {# pages wait}} in the tray',
    'W tacce {count, plural, one {czeka strona} few {czekają # strony} many {czeka # stron} other {czeka # strony}}',
  ),
  todo: m('Record each, or set it aside.', 'Każdą stronę zapisz albo odłóż.'),
  urgent: m('Urgent: {paper}.', 'Pilne: {paper}.'),
  go: m('Go to: Tray', 'Przejdź: Tacka'),
}

/** Drawn like a duty in "Needs you", since a fax may come while the chair is on any screen. */
export function TrayReminder(): ReactNode {
  const t = useT()
  const { waiting = [], folder } = useView(trayView, {}) ?? {}
  const urgent = waiting.find(isUrgent)?.code
  const unread = folder?.unread[0]
  const reminders: (Pick<ReminderProps, 'tone' | 'title' | 'line'> | false | null | undefined)[] = [
    folder?.problem && { tone: 'danger', title: t(WORDS.folderSilent), line: t(folder.problem) },
    unread && { tone: 'warning', title: t(WORDS.unread, { name: unread.name }), line: t(unread.cause) },
    waiting.length > 0 && {
      tone: urgent ? 'warning' : 'accent',
      title: t(TEXT.waiting, { count: waiting.length }),
      line: urgent ? t(TEXT.urgent, { paper: t(PAPER_NAMES[kindOf(urgent)]) }) : t(TEXT.todo),
    },
  ]
  return reminders.map(
    (reminder, index) => reminder && <Reminder key={index} {...reminder} go={TEXT.go} route={routeTo('fax')} />,
  )
}
