import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, navigate, useT, type Tone, type Words } from '../kit/index.ts'

export interface ReminderProps {
  tone: Tone
  title: Words
  line: Words
  /** The arrow's name. */
  go: Words
  route: string
}

/** Drawn like a duty in "Needs you", for what needs the chair but is no part of the record. */
export function Reminder({ tone, title, line, go, route }: ReminderProps): ReactNode {
  const t = useT()
  return (
    <div className={`duty tone-${tone}`}>
      <p className="duty-title toned">{t(title)}</p>
      <p className="duty-line">{t(line)}</p>
      <Button
        small
        className="button-icon"
        variant="primary"
        icon={ArrowRight}
        aria-label={t(go)}
        onPress={() => navigate(route)}
      />
    </div>
  )
}
