import type { ReactNode } from 'react'
import { COMMON, Price, useInstrument, useRules, useT } from '#renderer/kit/index.ts'
import { asAmended } from '#shared/amendments/words.ts'
import type { Bands } from '#shared/api/contracts.ts'
import { m } from '#shared/text/message.ts'
import './contracts.css'
import { percentOf } from './words.ts'

const TEXT = {
  label: m('Price bands', 'Widełki'),
  static: m('Static band', 'Widełki statyczne'),
  dynamic: m('Dynamic band', 'Widełki dynamiczne'),
  around: m('±{width} around {reference}', '±{width} od {reference}'),
  auction: m('Auction price', 'Kurs równoważenia'),
}

/** The price among both bands. The legend says in figures all that the picture shows. */
export function BandStrip({ instrument, bands }: { instrument: string; bands: Bands }): ReactNode {
  const t = useT()
  const listing = useInstrument(instrument)
  const rules = useRules()
  const terms = listing && rules[listing.rulebook]
  const usual = listing?.contract && terms?.dynamicBand?.[listing.contract.tenor]
  // BAL-5: a width that the chair has set comes from no resolution.
  const amended = asAmended(terms?.staticBand, usual?.value === bands.width ? usual : null)
  const { dynamic, reference, auction, last, proposal } = bands
  const price = auction?.price ?? last
  const shown = [...bands.static, ...dynamic, price ?? reference]
  const from = Math.min(...shown)
  const span = Math.max(1, Math.max(...shown) - from)
  const left = (at: number): string => `${(100 * (at - from)) / span}%`
  const stretch = ([low, high]: Bands['dynamic']): { left: string; width: string } => ({
    left: left(low),
    width: left(from + high - low),
  })
  const tone = proposal ? 'contracts-outside' : ''
  return (
    <figure className="contracts-bands" aria-label={t(TEXT.label)}>
      <div className="contracts-track" aria-hidden>
        <span className="contracts-static" style={stretch(bands.static)} />
        <span className="contracts-dynamic" style={stretch(dynamic)} />
        <span className="contracts-reference" style={{ left: left(reference) }} />
        {price !== null && <span className={`contracts-price ${tone}`} style={{ left: left(price) }} />}
      </div>
      <ul className="contracts-legend">
        <li>
          <i className="contracts-static" />
          {t(TEXT.static)} <Price value={bands.static[0]} />–<Price value={bands.static[1]} />
        </li>
        <li>
          <i className="contracts-dynamic" />
          {t(TEXT.dynamic)} <Price value={dynamic[0]} />–<Price value={dynamic[1]} /> (
          {t(TEXT.around, { width: percentOf(t, bands.width), reference: { money: reference } })})
        </li>
        {t(amended) && <li className="muted">{t(amended)}</li>}
        {price !== null && (
          <li>
            <i className={`contracts-price ${tone}`} />
            {t(auction ? TEXT.auction : COMMON.lastPrice)} <Price value={price} />
          </li>
        )}
      </ul>
    </figure>
  )
}
