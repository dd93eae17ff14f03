import type { ReactNode } from 'react'
import type { Amount } from '#shared/money.ts'
import { formatMoney, formatNumber, formatQuantity } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { useT, type Words } from '../words.ts'
import { ParsedField, type ParsedProps } from './parsed-field.tsx'
import { readTypedAmount, readTypedInteger, readTypedPercent, readTypedQuantity } from './typed.ts'

const TEXT = {
  amount: m(
    'Type a number with at most two decimals, such as 1 234.56.',
    'Wpisz liczbę z najwyżej dwoma miejscami po przecinku, np. 1 234,56.',
  ),
  percent: m(
    'Type a percentage from 0.01 to 100, with at most two decimals.',
    'Wpisz wartość od 0,01 do 100, z najwyżej dwoma miejscami po przecinku.',
  ),
  integer: m('Type a whole number, such as 1 500.', 'Wpisz liczbę całkowitą, np. 1 500.'),
  rights: m(
    'Type a whole number of rights, such as 1 500, or add the unit: 1.5 {unit}.',
    'Wpisz całkowitą liczbę praw, np. 1 500, albo dopisz jednostkę: 1,5 {unit}.',
  ),
  scale: m('1 000 rights = 1 {unit}', '1 000 praw = 1 {unit}'),
}

interface PriceFieldProps extends ParsedProps<Amount> {
  /** What the price is per. Without it the field is a sum of money. */
  unit?: Unit
}

/** Takes `1 234,56` and `1234.56`; its value is `1234.56`. */
export function PriceField({ unit, ...props }: PriceFieldProps): ReactNode {
  const t = useT()
  const per = unit === undefined ? '' : unit === 'toe' ? '/toe' : '/MWh'
  return (
    <ParsedField
      {...props}
      isFigure
      read={readTypedAmount}
      print={(amount) => formatMoney(t.language, amount)}
      expected={TEXT.amount}
      suffix={t(m('PLN', 'zł')) + per}
    />
  )
}

export function PercentField(props: ParsedProps<Amount>): ReactNode {
  const { language } = useT()
  const print = (value: Amount): string => formatMoney(language, value)
  return <ParsedField {...props} isFigure read={readTypedPercent} print={print} expected={TEXT.percent} suffix="%" />
}

export function IntegerField(props: ParsedProps<number> & { suffix?: Words }): ReactNode {
  const { language } = useT()
  const print = (value: number): string => formatNumber(language, value)
  return <ParsedField {...props} isFigure read={readTypedInteger} print={print} expected={TEXT.integer} />
}

/**
 * Its value is rights or contracts. Under it stands the same quantity in MWh or toe. A unit that is typed stays in the
 * field, and is held against the instrument whenever that is chosen or changed.
 */
export function QuantityField({ unit, ...props }: ParsedProps<number> & { unit: Unit | undefined }): ReactNode {
  const t = useT()
  const isRights = unit !== undefined && unit !== 'contract'
  const both =
    isRights && (props.value === undefined ? t(TEXT.scale, { unit }) : formatQuantity(t.language, props.value, unit))
  return (
    <ParsedField
      {...props}
      isFigure
      read={(text) => readTypedQuantity(text, unit)}
      print={(value) => formatNumber(t.language, value)}
      keeps={(text) => readTypedInteger(text) === null}
      expected={isRights ? t(TEXT.rights, { unit }) : TEXT.integer}
      suffix={unit && (isRights ? m('rights', 'praw') : m('contracts', 'kontr.'))}
      hint={both ? [both, props.hint && t(props.hint)].filter(Boolean).join(' · ') : props.hint}
    />
  )
}
