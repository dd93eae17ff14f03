import type { ReactNode } from 'react'
import { COMMON, Price, Quantity, RuleLink, SideLabel, useInstruments, useT } from '#renderer/kit/index.ts'
import { TERM_LABELS } from '#shared/amendments/words.ts'
import type { BeforeAndAfter, Outlook } from '#shared/api/rules.ts'
import type { Grosze } from '#shared/money.ts'
import type { Band } from '#shared/records/trading.ts'
import { unitsOf } from '#shared/story/index.ts'
import { formatMoney } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { Section } from './section.tsx'

const TEXT = {
  title: m('Today’s prices against the new bands', 'Dzisiejsze kursy a nowe widełki'),
  was: m('was {band}', 'było {band}'),
  outside: m('the price is outside', 'kurs jest poza nimi'),
  local: m('Resting orders that would become local: {count}', 'Zlecenia, które stałyby się lokalne: {count}'),
  asToday: m(
    'As prices and books stand now. The static band is applied when a session opens.',
    'Według obecnych kursów i tabel zleceń. Widełki statyczne stosuje się przy otwarciu sesji.',
  ),
  more: m('And {count} more.', 'Pozostałych: {count}.'),
}

function BandCell({ band: { before, after }, price }: { band: BeforeAndAfter<Band>; price: Grosze }): ReactNode {
  const t = useT()
  const print = (band: Band): string => band.map((edge) => formatMoney(t.language, edge)).join('–')
  const isChanged = print(before) !== print(after)
  return (
    <td className="figure">
      <span className={isChanged ? 'rules-new' : undefined}>{print(after)}</span>
      {isChanged && <small className="muted">{t(TEXT.was, { band: print(before) })}</small>}
      {(price < after[0] || price > after[1]) && <small className="toned tone-warning">{t(TEXT.outside)}</small>}
    </td>
  )
}

function LocalOrders({ local: { count, first } }: Pick<Outlook, 'local'>): ReactNode {
  const t = useT()
  const unitOf = unitsOf(useInstruments())
  return (
    <Section title={t(TEXT.local, { count })}>
      {count > 0 && (
        <table className="rules-table">
          <thead>
            <tr>
              {[COMMON.instrument, COMMON.member, COMMON.order, COMMON.limitPrice].map((heading) => (
                <th key={heading.en} scope="col">
                  {t(heading)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {first.map(({ number, member, instrument, side, price, remaining }) => (
              <tr key={number}>
                <td>{instrument}</td>
                <td>{member}</td>
                <td>
                  <SideLabel side={side} /> <Quantity long value={remaining} unit={unitOf(instrument)} />
                </td>
                <td>
                  <Price value={price} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <small className="muted">
        {count > first.length && t(TEXT.more, { count: count - first.length })} {t(TEXT.asToday)}{' '}
        <RuleLink rule="BAND-1" />
      </small>
    </Section>
  )
}

export function BandsOutlook({ bands, local }: Pick<Outlook, 'bands' | 'local'>): ReactNode {
  const t = useT()
  if (bands.length === 0) return null
  return (
    <>
      <Section title={TEXT.title}>
        <table className="rules-table">
          <thead>
            <tr>
              <th scope="col">{t(COMMON.price)}</th>
              <th scope="col">{t(TERM_LABELS.staticBand)}</th>
              <th scope="col">{t(TERM_LABELS.dynamicBand)}</th>
            </tr>
          </thead>
          <tbody>
            {bands.map((line) => (
              <tr key={line.instrument}>
                <th scope="row">
                  <Price value={line.price} /> <small className="muted">{line.instrument}</small>
                </th>
                <BandCell band={line.static} price={line.price} />
                <BandCell band={line.dynamic} price={line.price} />
              </tr>
            ))}
          </tbody>
        </table>
      </Section>
      <LocalOrders local={local} />
    </>
  )
}
