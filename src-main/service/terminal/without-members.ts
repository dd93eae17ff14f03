import { m, type Message } from '#shared/text/message.ts'

const A_MEMBER = m('[a member]', '[członek giełdy]')
/** A shorter id, such as “A”, cannot be told from a word. */
const SHORTEST_NAME = 2
const LEGAL_FORM =
  /(?:,?\s+(?:sp\. ?z ?o\. ?o|sp\. ?[jkp]|s\. ?k\. ?a|[ps]\. ?s\. ?a|s\. ?[ac]|sa|spółka\s.+|s\. ?r\. ?o|a\. ?s|gmbh|ag|se|ltd|limited|plc|llc|inc|[bn]\.? ?v)\.?)+$/iu

const literally = (name: string): string =>
  name.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll(/\s+/g, String.raw`\s+`)

function anyOf(names: string[], flags: string): RegExp[] {
  const longestFirst = names.toSorted((a, b) => b.length - a.length).map(literally)
  return names.length === 0 ? [] : [new RegExp(`(?<![\\p{L}\\d_])(?:${longestFirst.join('|')})(?![\\p{L}\\d_])`, flags)]
}

/**
 * PUB-3: blanks out the members that the chair or the Board has named in its own words. A name of one word may be an
 * ordinary word too, so it counts only as it is registered, or in capitals.
 */
export function withoutMembers(idsAndNames: string[]): (text: Message) => Message {
  const names = idsAndNames
    .flatMap((name) => [name.trim(), name.trim().replace(LEGAL_FORM, '')])
    .filter((name) => name.length >= SHORTEST_NAME && /\p{L}/u.test(name))
  const { phrases = [], words = [] } = Object.groupBy(new Set(names), (name) => (/\s/.test(name) ? 'phrases' : 'words'))
  const patterns = [
    ...anyOf(phrases, 'giu'),
    ...anyOf(
      words.flatMap((word) => [word, word.toUpperCase()]),
      'gu',
    ),
  ]
  const blank = (text: string, standIn: string): string =>
    patterns.reduce((left, named) => left.replace(named, standIn), text)
  return ({ en, pl }) => ({ en: blank(en, A_MEMBER.en), pl: blank(pl, A_MEMBER.pl) })
}
