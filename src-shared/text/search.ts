/** Lower case without diacritics, with every kind of space as a plain one. `ł` does not decompose, unlike the rest. */
const folded = (text: string): string =>
  text.toLowerCase().normalize('NFD').replaceAll(/\p{M}/gu, '').replaceAll('ł', 'l').replaceAll(/\s/g, ' ')

/** `100 000` and `25,40` as they are typed: `100000`, `25.40`. */
const withPlainNumbers = (text: string): string =>
  text.replaceAll(/(?<=\d)\u00a0(?=\d{3})/g, '').replaceAll(/(?<=\d),(?=\d)/g, '.')

/** A text or a query, in the form in which the two are compared. */
export const searchable = (text: string): string => folded(withPlainNumbers(text))

/** A test of whether a text holds every word of the query, in any order, letter case and spelling of Polish letters. */
export function searchFor(query: string): (text: string) => boolean {
  const words = searchable(query).split(' ').filter(Boolean)
  return (text) => {
    const searched = searchable(text)
    return words.every((word) => searched.includes(word))
  }
}
