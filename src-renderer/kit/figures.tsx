import type { ReactNode } from 'react'
import type { Amount, Grosze } from '#shared/money.ts'
import { formatMoney, formatNumber, formatQuantity, formatVolume } from '#shared/text/format.ts'
import type { Side, Unit } from '#shared/vocabulary.ts'
import { useT } from './words.ts'

export const NOTHING = <span className="muted">—</span>

interface MoneyProps {
  /** A number is grosze; a string is an amount such as `2540.00`. */
  value: Grosze | Amount | null | undefined
}

export function Price({ value }: MoneyProps): ReactNode {
  const { language } = useT()
  return value === null || value === undefined ? (
    NOTHING
  ) : (
    <span className="figure">{formatMoney(language, value)}</span>
  )
}

/** A sum with its currency. */
export function Money({ value }: MoneyProps): ReactNode {
  const { language } = useT()
  if (value === null || value === undefined) return NOTHING
  return (
    <span className="figure">
      {formatMoney(language, value)} <span className="unit">{language === 'pl' ? 'zł' : 'PLN'}</span>
    </span>
  )
}

export function Count({ value }: { value: number | null | undefined }): ReactNode {
  const { language } = useT()
  return value === null || value === undefined ? (
    NOTHING
  ) : (
    <span className="figure">{formatNumber(language, value)}</span>
  )
}

interface QuantityProps {
  /** Rights or contracts. */
  value: number | null | undefined
  unit: Unit
  /** In full, as in a sentence: `100 000 rights (100 MWh)`. */
  long?: boolean
}

/** Rights, with their MWh or toe beside them. A table has `TableQuantity`, unless it is part of a decision. */
export function Quantity({ value, unit, long }: QuantityProps): ReactNode {
  const { language } = useT()
  if (value === null || value === undefined) return NOTHING
  const inFull = formatQuantity(language, value, unit)
  if (long) return <span className="figure">{inFull}</span>
  return (
    <span className="figure" title={inFull}>
      {formatNumber(language, value)}
      {unit !== 'contract' && (
        <>
          {' '}
          <span className="unit">
            ({formatVolume(language, value)} {unit})
          </span>
        </>
      )}
    </span>
  )
}

export function SideLabel({ side }: { side: Side }): ReactNode {
  return <span className={side}>{useT().term(`side.${side}`)}</span>
}
