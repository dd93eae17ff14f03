import { ChevronLeft, type LucideIcon } from 'lucide-react'
import { useId, type ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { classes } from './classes.ts'
import { COMMON } from './common.ts'
import { useT, type Words } from './words.ts'

interface PageProps {
  title: Words
  subtitle?: Words
  /** Beside the title: a status. */
  badge?: ReactNode
  actions?: ReactNode
  /** Where the way back leads, on a page of one case. */
  back?: string
  /** The page is as tall as the window, and its `grow` panels scroll inside. */
  fill?: boolean
  children: ReactNode
}

export function Page({ title, subtitle, badge, actions, back, fill, children }: PageProps): ReactNode {
  const t = useT()
  return (
    <div className={classes('page', fill && 'page-fill')}>
      <header className="page-header">
        {back && (
          <a className="button button-quiet button-icon" href={back} aria-label={t(COMMON.back)}>
            <ChevronLeft />
          </a>
        )}
        <h1>{t(title)}</h1>
        {badge}
        {subtitle && <p className="page-subtitle">{t(subtitle)}</p>}
        {actions && <div className="page-actions">{actions}</div>}
      </header>
      {children}
    </div>
  )
}

interface PanelProps {
  title?: Words
  /** Quiet words beside the title. */
  note?: Words
  actions?: ReactNode
  /** No padding: for a table. */
  flush?: boolean
  /** Takes the height that is left, and scrolls. */
  grow?: boolean
  className?: string
  children: ReactNode
}

export function Panel({ title, note, actions, flush, grow, className, children }: PanelProps): ReactNode {
  const t = useT()
  const id = useId()
  return (
    <section className={classes('panel', grow && 'grow', className)} aria-labelledby={title ? id : undefined}>
      {(title || actions) && (
        <header className="panel-header">
          {title && <h2 id={id}>{t(title)}</h2>}
          {note && <span className="muted">{t(note)}</span>}
          {actions && <div className="panel-actions">{actions}</div>}
        </header>
      )}
      <div className={classes('panel-body', flush && 'panel-flush')}>{children}</div>
    </section>
  )
}

interface BoxProps {
  grow?: boolean
  className?: string
  children: ReactNode
}

/** Children one under another. */
export function Stack({ tight, grow, className, children }: BoxProps & { tight?: boolean }): ReactNode {
  return <div className={classes('stack', tight && 'stack-tight', grow && 'grow', className)}>{children}</div>
}

/** Children side by side at their own width, wrapping: buttons, badges, filters. */
export function Row({ align, className, children }: Omit<BoxProps, 'grow'> & { align?: 'end' | 'between' }): ReactNode {
  return <div className={classes('row', align && `row-${align}`, className)}>{children}</div>
}

/** Equal columns, or those of a `template` such as `2fr 1fr` or `280px 1fr`. */
export function Columns({ template, grow, className, children }: BoxProps & { template?: string }): ReactNode {
  const tracks = template?.replaceAll(/(?<![,(]\s*[\d.]*)([\d.]+fr)/g, 'minmax(0, $1)')
  return (
    <div
      className={classes('columns', tracks && 'columns-set', grow && 'grow', className)}
      style={{ gridTemplateColumns: tracks }}
    >
      {children}
    </div>
  )
}

interface EmptyStateProps {
  icon?: LucideIcon
  title: Words
  /** What would fill the list, or what to do next. */
  hint?: Words
  children?: ReactNode
}

export function EmptyState({ icon: Icon, title, hint, children }: EmptyStateProps): ReactNode {
  const t = useT()
  return (
    <div className="empty-state">
      {Icon && <Icon />}
      <p className="empty-title">{t(title)}</p>
      {hint && <p>{t(hint)}</p>}
      {children}
    </div>
  )
}

export function Loading(): ReactNode {
  const t = useT()
  return <output className="loading">{t(m('Loading…', 'Wczytywanie…'))}</output>
}

interface Fact {
  label: Words
  value: ReactNode
}

interface FactsProps {
  /** A fact that is `false` or `null` is left out; a value that is `null` shows as a dash. */
  facts: readonly (Fact | false | null | undefined)[]
  /** `strip` sets them side by side, each label above its figure. */
  layout?: 'list' | 'strip'
}

export function Facts({ facts, layout = 'list' }: FactsProps): ReactNode {
  const t = useT()
  return (
    <dl className={`facts-${layout}`}>
      {facts.map(
        (fact, index) =>
          fact && (
            <div key={index}>
              <dt>{t(fact.label)}</dt>
              <dd>{fact.value ?? '—'}</dd>
            </div>
          ),
      )}
    </dl>
  )
}
