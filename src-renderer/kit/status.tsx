import { CircleCheck, Info, OctagonAlert, TriangleAlert, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { Meter as AriaMeter, Label } from 'react-aria-components'
import type { Tone } from './classes.ts'
import { useT, type Words } from './words.ts'

interface BadgeProps {
  tone?: Tone
  icon?: LucideIcon
  label?: Words
  children?: ReactNode
}

export function Badge({ tone = 'neutral', icon: Icon, label, children }: BadgeProps): ReactNode {
  const t = useT()
  return (
    <span className={`badge tone-${tone}`}>
      {Icon && <Icon />}
      {children ?? (label && t(label))}
    </span>
  )
}

export const TONE_ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: OctagonAlert,
}

interface CalloutProps {
  tone?: Tone
  icon?: LucideIcon
  title?: Words
  actions?: ReactNode
  children?: ReactNode
}

/** Something to be read before going on. A `danger` one is announced as an alert. */
export function Callout({
  tone = 'accent',
  icon: Icon = TONE_ICONS[tone],
  title,
  actions,
  children,
}: CalloutProps): ReactNode {
  const t = useT()
  return (
    <div className={`callout tone-${tone}`} role={tone === 'danger' ? 'alert' : undefined}>
      <Icon />
      <div className="callout-text">
        {title && <strong>{t(title)}</strong>}
        {children && <div>{children}</div>}
      </div>
      {actions && <div className="row">{actions}</div>}
    </div>
  )
}

interface MeterProps {
  label: Words
  value: number
  max: number
  /** The value in words: `2 of 3 members`. */
  valueLabel: Words
  /** A mark on the bar, on the scale of `value`. */
  threshold?: number
  thresholdLabel?: Words
  tone?: Tone
}

export function Meter({
  label,
  value,
  max,
  valueLabel,
  threshold,
  thresholdLabel,
  tone = 'accent',
}: MeterProps): ReactNode {
  const t = useT()
  const share = (part: number): string => `${max > 0 ? Math.min(100, Math.max(0, (100 * part) / max)) : 0}%`
  return (
    <AriaMeter className={`meter tone-${tone}`} value={value} maxValue={max || 1} valueLabel={t(valueLabel)}>
      <Label>{t(label)}</Label>
      <strong>{t(valueLabel)}</strong>
      <div className="meter-track">
        <div className="meter-fill" style={{ width: share(value) }} />
        {threshold !== undefined && <div className="meter-threshold" style={{ left: share(threshold) }} />}
      </div>
      {thresholdLabel && <small>{t(thresholdLabel)}</small>}
    </AriaMeter>
  )
}
