import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, navigate, routeTo, useIsLive, useT, useView } from '#renderer/kit/index.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { backupsView } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { useCopiesWorry } from './worry.ts'

const GO = m('Go to: Backups', 'Przejdź: Kopie zapasowe')

/** It is no duty of the rules, but is drawn as one. */
export function BackupWarning(): ReactNode {
  const t = useT()
  const isCopy = useShownCopy() !== null
  const worry = useCopiesWorry(useView(backupsView, isCopy ? null : {}), useIsLive())
  if (!worry) return null
  return (
    <div className={`duty tone-${worry.tone}`}>
      <p className="duty-title toned">{t(worry.title)}</p>
      <p className="duty-line">{t(worry.line)}</p>
      <Button
        small
        className="button-icon"
        variant="primary"
        icon={ArrowRight}
        aria-label={t(GO)}
        onPress={() => navigate(routeTo('backups'))}
      />
    </div>
  )
}
