import type { Reasoned, Stamp } from '../records/stamp.ts'
import type { Listing } from '../records/venue.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence, type Values } from '../text/translate.ts'
import type { Unit } from '../vocabulary.ts'
import { joined, tellStamp } from './phrases.ts'

/** Events name an instrument by its code alone, and a quantity means nothing without its unit. */
export type UnitOf = (instrument: string) => Unit

export function unitsOf(listings: Iterable<Pick<Listing, 'code' | 'unit'>>): UnitOf {
  const units = new Map(Array.from(listings, ({ code, unit }) => [code, unit]))
  return (instrument) => units.get(instrument) ?? 'MWh'
}

export type Teller<Told> = (event: Told, unitOf: UnitOf) => Sentence

export type Tellers<Told extends { type: string }> = {
  readonly [Type in Told['type']]: Teller<Extract<Told, { type: Type }>>
}

/** An event's own text and number fields fill the placeholders of the same name. */
function plainFields(event: object): Values {
  const fields: [string, unknown][] = Object.entries(event)
  return Object.fromEntries(
    fields.flatMap(([name, value]): [string, string | number][] => {
      if (typeof value === 'boolean') return [[name, String(value)]]
      return typeof value === 'string' || typeof value === 'number' ? [[name, value]] : []
    }),
  )
}

/**
 * Events are told in the present tense, which suits a preview as well as the journal, and in Polish needs no gender.
 * Who decided and why is added from the event's `stamp`, or from the one that `stampOf` finds in it.
 */
export function teller<Told extends { type: string; stamp?: Stamp | Reasoned }>(
  en: string,
  pl: string,
  valuesOf: (event: NoInfer<Told>, unitOf: UnitOf) => Values = () => ({}),
  stampOf: (event: NoInfer<Told>) => Stamp | Reasoned | undefined = (event) => event.stamp,
): Teller<Told> {
  const message: Message = m(en, pl)
  return (event, unitOf) => {
    const told = sentence(message, { ...plainFields(event), ...valuesOf(event, unitOf) })
    const stamp = stampOf(event)
    return stamp ? joined([told, ...tellStamp(stamp)], ' ') : told
  }
}

/** A short phrase for each command of an area. */
export type Phrases<Schemas extends readonly { shape: { cmd: { value: string } } }[]> = Readonly<
  Record<Schemas[number]['shape']['cmd']['value'], Message>
>
