import type { Language } from '#shared/text/message.ts'
import { searchable } from '#shared/text/search.ts'
import { folderOf, indexOf, plainText, sectionsOf, type Pages, type Place } from './book.ts'

export interface Hit {
  place: Place
  title: string
  /** The page's title, unless the hit is its beginning. */
  page?: string
  excerpt: string
}

/** Without its ending, so that "zawieszenie" finds "zawieszenia", and "notices" finds "notice". */
const stemOf = (word: string): string => word.replace(/(?<=\p{L}{4})(ami|ach|ow|om|em|ing|e[ds]|s|[aeiouy]+)$/u, '')

/** The sections that hold every word: first those with the words in their heading, then in their page's title. */
export function searchManual(pages: Pages, language: Language, query: string): Hit[] {
  const stems = searchable(query)
    .split(/[ ?!,"„“”]/)
    .filter(Boolean)
    .map(stemOf)
  if (stems.length === 0) return []
  const countIn = (text: string): number => {
    const searched = searchable(text)
    return stems.filter((stem) => searched.includes(stem)).length
  }
  return Object.entries(pages)
    .filter(([path]) => path.startsWith(folderOf(language)) && path !== indexOf(language))
    .flatMap(([path, markdown]) =>
      sectionsOf(markdown).flatMap(({ title, anchor, markdown: body }, position, [first]) => {
        const page = position > 0 ? first?.title : undefined
        const text = plainText(body)
        if (countIn(`${page ?? ''} ${title} ${text}`) < stems.length) return []
        const sentences = text.split(/(?<=[.?]) (?=\p{Lu})|\n/u).filter(Boolean)
        const [excerpt = ''] = sentences.toSorted((a, b) => countIn(b) - countIn(a))
        const weight = 4 * countIn(title) + 2 * countIn(first?.title ?? '') + countIn(excerpt)
        return { weight, hit: { place: { path, anchor: page && anchor }, title, page, excerpt } }
      }),
    )
    .toSorted((a, b) => b.weight - a.weight)
    .map(({ hit }) => hit)
}
