import type { ReactNode } from 'react'
import type { PublishedResults } from '#shared/api/terminal.ts'
import { FIGURE_NAMES } from '#shared/story/results.ts'
import { m } from '#shared/text/message.ts'
import { isDate } from '#shared/time.ts'
import { Callout, NOTHING, useT } from '../kit/index.ts'

const CORRECTED = m('Correction of {at}', 'Korekta z {at}')

type Corrections = PublishedResults['corrections']

/** PUB-2: each correction of the day's published figures, with what it put right. */
export function ResultCorrections({ corrections }: { corrections: Corrections }): ReactNode {
  const t = useT()
  const shown = (figure: Corrections[number]['before']): ReactNode =>
    figure === null ? NOTHING : t.value(typeof figure === 'number' ? figure : { money: figure })
  return [...Map.groupBy(corrections, ({ at }) => at)].map(([at, changes]) => (
    <Callout key={at} tone="warning" title={t(CORRECTED, { at: { dateTime: Date.parse(at) } })}>
      {[...Map.groupBy(changes, ({ of }) => of)].map(([of, own]) => (
        <p key={of}>
          {isDate(of) ? t.value({ date: of }) : of}:{' '}
          {own.map(({ figure, before, after }, index) => (
            <span key={index}>
              {index > 0 && '; '}
              {t(FIGURE_NAMES[figure])} {shown(before)} → {shown(after)}
            </span>
          ))}
        </p>
      ))}
    </Callout>
  ))
}
