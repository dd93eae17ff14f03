import type { ReactNode } from 'react'
import { RuleLink, useT } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

const OURS = m(
  'Our assumption, not the exchange’s published method',
  'Nasze założenie, a nie metoda ogłoszona przez giełdę',
)

const METHODS = {
  'CLR-3': m(
    'the daily price is the mean of the day’s last 10 trades that are neither cancelled nor reported late, or else the previous price.',
    'kurs dzienny to średnia z 10 ostatnich transakcji dnia, nieanulowanych i niezgłoszonych po terminie, a w ich braku kurs poprzedni.',
  ),
  'CLR-4': m(
    'a month’s final price is the mean of its days’ TGe24 values.',
    'ostateczny kurs kontraktu miesięcznego to średnia dziennych wartości TGe24.',
  ),
}

/** LIVE-7 */
export function Assumption({ rule }: { rule: keyof typeof METHODS }): ReactNode {
  const t = useT()
  return (
    <p className="muted contracts-note">
      {t(OURS)}: {t(METHODS[rule])} <RuleLink rule={rule} />
    </p>
  )
}
