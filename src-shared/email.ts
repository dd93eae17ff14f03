import { m, type Sentence } from './text/message.ts'
import { sentence } from './text/translate.ts'

const NOT_AN_ADDRESS = m(
  '“{text}” is not an e-mail address. One looks like name@firm.example.',
  '„{text}” nie jest adresem e-mail. Adres ma postać nazwa@firma.example.',
)

const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g
const SPELT_OUT_AT = /[([{]\s*(?:at|małpa|malpa)\s*[)\]}]/giu
const BETWEEN_ENTRIES = /[,;/|\r\n]+/
const BETWEEN_WORDS = /[\s<>()[\]":„“”«»]+/
const ADDRESS =
  /^[\p{L}\p{N}_'+&=%#-]+(?:\.[\p{L}\p{N}_'+&=%#-]+)*@(?:[\p{L}\p{N}][\p{L}\p{N}-]*\.)+\p{L}[\p{L}\p{N}-]+$/u
/** `anna.firm.example`, alone between two separators, has lost its @. */
const LACKS_AT = /^[a-z\d_-]+(?:\.[\w-]+)*\.[a-z]{2,}$/
const LONGEST_ADDRESS = 254

export interface ReadAddresses {
  addresses: string[]
  /** The parts, as they were typed, that were meant as an address and are none. */
  unreadable: string[]
}

const bare = (word: string): string => word.replace(/^['‘’`]+/, '').replace(/(?:\?.*|['‘’`.!]+)$/, '')
const isAddress = (word: string): boolean => word.length <= LONGEST_ADDRESS && ADDRESS.test(word)

/** Mail programs take no account of letter case. */
export const distinctAddresses = (addresses: readonly string[]): string[] =>
  [...Map.groupBy(addresses, (address) => address.toLowerCase()).values()].flatMap((same) => same.slice(0, 1))

/** Reads a contact field as people fill it in: one address or several, with names, quotes or `mailto:` around them. */
export function readAddresses(field: string): ReadAddresses {
  const text = field.replaceAll(INVISIBLE, '').trim()
  const addresses: string[] = []
  const unreadable: string[] = []
  for (const entry of text.split(BETWEEN_ENTRIES).map((part) => part.trim())) {
    const words = entry.replaceAll(SPELT_OUT_AT, '@@').split(BETWEEN_WORDS)
    const meant = words.filter((word) => word.includes('@')).map((word) => bare(word.slice(0, 2 * LONGEST_ADDRESS)))
    addresses.push(...meant.filter(isAddress))
    if (!meant.every(isAddress) || LACKS_AT.test(entry)) unreadable.push(entry)
  }
  if (text !== '' && addresses.length === 0) return { addresses, unreadable: [text] }
  return { addresses: distinctAddresses(addresses), unreadable }
}

/** Why a form or an import refuses the field; null if it is empty or all of it can be read. */
export function addressFault(field: string): Sentence | null {
  const [text] = readAddresses(field).unreadable
  return text === undefined ? null : sentence(NOT_AN_ADDRESS, { text })
}

/** The field as it is stored: its addresses alone. One with a fault stays as it was typed. */
export function tidyAddresses(field: string): string {
  const { addresses, unreadable } = readAddresses(field)
  return unreadable.length > 0 ? field.trim() : addresses.join(', ')
}
