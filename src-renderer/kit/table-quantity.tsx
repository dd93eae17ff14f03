import type { ReactNode } from 'react'
import type { Listing } from '#shared/records/venue.ts'
import { formatNumber, formatQuantity, formatVolume, nounFor } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { usePreferences, type Preferences } from '../stores/preferences.ts'
import { useInstruments } from '../stores/venue.ts'
import type { Column } from './data-table.tsx'
import { NOTHING } from './figures.tsx'
import { useT, type Translator, type Words } from './words.ts'

const TEXT = {
  rights: m('rights', 'prawa'),
  contracts: m('contracts', 'kontrakty'),
  contractsInCell: m('contr.', 'kontr.'),
  either: m('rights/contr.', 'praw/kontr.'),
}

/** What turns an instrument's count into energy. Without a `unit`, the instrument is not known and the count stands. */
export interface Scale {
  unit?: Unit
  /** A contract's delivery hours, which are its MWh. */
  hours?: number | null
}

export type ScaleOf = (instrument: string) => Scale

export const scaleOfListing = (listing: Listing | undefined): Scale => ({
  unit: listing?.unit,
  hours: listing?.contract?.hours,
})

/** At the desk. The terminal has listings of its own. */
export function useScaleOf(): ScaleOf {
  const scales = new Map(useInstruments().map((listing) => [listing.code, scaleOfListing(listing)]))
  return (instrument) => scales.get(instrument) ?? {}
}

/** How one instrument's counts are shown. */
interface Reading {
  print: (count: number) => string
  /** The figure shown, for sorting. */
  size: (count: number) => number
  unitInHeading: string
  unitInCell: (count: number) => string
  isEnergy: boolean
}

function readingOf(t: Translator, chosen: Preferences['quantities'], { unit, hours }: Scale): Reading {
  const whole = (factor: number, unitInHeading: string, inCell = unitInHeading): Reading => ({
    print: (count) => formatNumber(t.language, count * factor),
    size: (count) => count * factor,
    unitInHeading,
    unitInCell: () => inCell,
    isEnergy: false,
  })
  if (unit === undefined) return whole(1, t(TEXT.either))
  if (unit === 'contract') {
    return chosen === 'energy' && hours
      ? { ...whole(hours, 'MWh'), isEnergy: true }
      : whole(1, t(TEXT.contracts), t(TEXT.contractsInCell))
  }
  if (chosen === 'count') {
    return { ...whole(1, t(TEXT.rights)), unitInCell: (count) => nounFor(t.language, count, 'right') }
  }
  return {
    ...whole(1, unit),
    print: (count) => formatVolume(t.language, count),
    size: (count) => count / 1000,
    isEnergy: true,
  }
}

/** The chosen unit of each scale, for what is no plain cell: a heading or a chart's axis. */
export function useReadingOf(): (scale: Scale) => Reading {
  const t = useT()
  const chosen = usePreferences((preferences) => preferences.quantities)
  return (scale) => readingOf(t, chosen, scale)
}

interface TableQuantityProps extends Scale {
  /** Rights or contracts. */
  value: number | null | undefined
  /** The heading names the unit. */
  bare?: boolean
  /** A gain has its plus. */
  signed?: boolean
}

/** A quantity once, in the unit that the user chose. Its tooltip has both. */
export function TableQuantity({ value, bare, signed, ...scale }: TableQuantityProps): ReactNode {
  const { language } = useT()
  const { print, unitInCell, isEnergy } = useReadingOf()(scale)
  if (value === null || value === undefined) return NOTHING
  const figure = print(value)
  const { unit, hours } = scale
  const energy = hours ? ` (${formatNumber(language, value * hours)} MWh)` : ''
  return (
    <span className="figure quantity" title={unit && formatQuantity(language, value, unit) + energy}>
      <span data-decimals={isEnergy ? (figure.split(/[.,]/)[1]?.length ?? 0) : undefined}>
        {signed && value > 0 ? `+${figure}` : figure}
      </span>
      {!bare && (
        <>
          {' '}
          <span className="unit">{unitInCell(value)}</span>
        </>
      )}
    </span>
  )
}

export type QuantityColumn<Row> = (
  header: Words,
  countOf: (row: Row) => number | null | undefined,
  options?: { signed?: boolean; sortable?: boolean },
) => Column<Row>

/**
 * Makes a table's columns of quantities. Given one scale, the headings name the unit; given each row's, the cells do.
 */
export function useQuantityColumn<Row>(scale: Scale | ((row: Row) => Scale)): QuantityColumn<Row> {
  const t = useT()
  const reading = useReadingOf()
  const isMixed = typeof scale === 'function'
  const scaleIn = (row: Row): Scale => (isMixed ? scale(row) : scale)
  return (header, countOf, { signed, sortable } = {}) => ({
    header: isMixed ? header : `${t(header)} (${reading(scale).unitInHeading})`,
    align: 'right',
    cell: (row) => <TableQuantity value={countOf(row)} {...scaleIn(row)} bare={!isMixed} signed={signed} />,
    sortBy: sortable ? (row) => reading(scaleIn(row)).size(countOf(row) ?? 0) : undefined,
  })
}

/** The same at the desk, for rows that name their instrument; `only` is the one that they all have. */
export function useInstrumentQuantityColumn<Row extends { instrument: string }>(only?: string): QuantityColumn<Row> {
  const scaleOf = useScaleOf()
  return useQuantityColumn<Row>(only === undefined ? (row) => scaleOf(row.instrument) : scaleOf(only))
}
