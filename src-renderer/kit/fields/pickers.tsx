import type { ReactNode } from 'react'
import type { Listing, Member } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { useToday } from '../../stores/clock.ts'
import { useInstruments, useMembers } from '../../stores/venue.ts'
import { Stack } from '../layout.tsx'
import { useT } from '../words.ts'
import { CheckboxGroupField, RadioField, SelectField, type ChoiceProps } from './choice-fields.tsx'
import { ComboField } from './combo-field.tsx'
import type { FieldProps } from './field.tsx'

const TEXT = {
  findMember: m('Name or code', 'Nazwa lub kod'),
  whole: m('The whole {market}', 'Cały {market}'),
  chosen: m('Chosen instruments', 'Wybrane instrumenty'),
}

interface MemberFieldProps extends FieldProps<string | undefined> {
  /** Only those admitted to this market. */
  market?: Market
  only?: (member: Member) => boolean
}

/** Finds a member by name, code or registry code. Its value is the member's id. */
export function MemberField({ market, only, ...props }: MemberFieldProps): ReactNode {
  const options = useMembers()
    .filter((member) => (!market || member.markets.includes(market)) && (only?.(member) ?? true))
    .map(({ id, name, rspCode }) => ({
      value: id,
      label: name || id,
      detail: [id, rspCode].filter(Boolean).join(' · '),
    }))
  return <ComboField {...props} options={options} placeholder={TEXT.findMember} />
}

/** Those not past their last day. */
export function useListedInstruments(market?: Market): Listing[] {
  const today = useToday()
  return useInstruments().filter(
    (listing) => (!market || listing.market === market) && (listing.lastDay ?? today) >= today,
  )
}

interface InstrumentFieldProps extends Omit<ChoiceProps<string>, 'options'> {
  market?: Market
  only?: (listing: Listing) => boolean
  /** Also offers those past their last day. */
  expiredToo?: boolean
}

export function InstrumentField({ market, only, expiredToo, ...props }: InstrumentFieldProps): ReactNode {
  const listed = useListedInstruments()
  const options = useInstruments()
    .filter((listing) => expiredToo || listing.code === props.value || listed.includes(listing))
    .filter((listing) => (!market || listing.market === market) && (only?.(listing) ?? true))
    .map(({ code }) => ({ value: code, label: code }))
  return <SelectField {...props} options={options} />
}

/** As a command takes it: spread it in. */
export type Scope = { market: Market; instruments?: undefined } | { instruments: string[]; market?: undefined }

export const isScopeEmpty = (scope: Scope): boolean => scope.instruments?.length === 0

export function useMarketOf(scope: Scope): Market | undefined {
  const instruments = useInstruments()
  return scope.market ?? instruments.find(({ code }) => code === scope.instruments?.[0])?.market
}

/** A whole market, or some instruments of one. */
export function ScopeField({ value, onChange, ...props }: FieldProps<Scope>): ReactNode {
  const t = useT()
  const listed = useListedInstruments()
  const chosenMarket = useMarketOf(value)
  const markets = MARKETS.filter(
    (market) => market === value.market || listed.some((listing) => listing.market === market),
  )
  return (
    <Stack tight>
      <RadioField<Market | 'chosen'>
        {...props}
        layout="segments"
        options={[
          ...markets.map((market) => ({ value: market, label: t(TEXT.whole, { market }) })),
          { value: 'chosen', label: TEXT.chosen },
        ]}
        value={value.market ?? 'chosen'}
        onChange={(choice) => onChange(choice === 'chosen' ? { instruments: [] } : { market: choice })}
      />
      {value.instruments && (
        <CheckboxGroupField
          label={TEXT.chosen}
          hideLabel
          isRequired
          layout="row"
          options={listed.map(({ code, market }) => ({
            value: code,
            label: code,
            isDisabled: market !== (chosenMarket ?? market),
          }))}
          value={value.instruments}
          onChange={(instruments) => onChange({ instruments })}
        />
      )}
    </Stack>
  )
}
