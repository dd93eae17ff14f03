import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, navigate, routeTo, useT, useView } from '#renderer/kit/index.ts'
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
  const reminders = [
    folder?.problem && { tone: 'danger', title: t(WORDS.folderSilent), line: t(folder.problem) },
    unread && { tone: 'warning', title: t(WORDS.unread, { name: unread.name }), line: t(unread.cause) },
    waiting.length > 0 && {
      tone: urgent ? 'warning' : 'accent',
      title: t(TEXT.waiting, { count: waiting.length }),
      line: urgent ? t(TEXT.urgent, { paper: t(PAPER_NAMES[kindOf(urgent)]) }) : t(TEXT.todo),
    },
  ]
  return reminders.map(
    (reminder, index) =>
      reminder && (
        <div key={index} className={`duty tone-${reminder.tone}`}>
          <p className="duty-title toned">{reminder.title}</p>
          <p className="duty-line">{reminder.line}</p>
          <Button
            small
            className="button-icon"
            variant="primary"
            icon={ArrowRight}
            aria-label={t(TEXT.go)}
            onPress={() => navigate(routeTo('fax'))}
          />
        </div>
      ),
  )
}
