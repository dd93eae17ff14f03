import type { Language } from '#shared/text/message.ts'

/** Markdown, by its path under `docs/`. */
export type Pages = Readonly<Record<string, string>>

/** A page, by its path under `docs/`, and the anchor of one of its headings. */
export interface Place {
  path: string
  anchor?: string
}

export interface Section {
  title: string
  anchor: string
  /** The heading's line, from 1. */
  line: number
  markdown: string
}

export interface Chapter {
  title: string
  pages: { title: string; path: string }[]
}

const LINK = /\[([^\]]*)\]\(([^)]*)\)/g

export const folderOf = (language: Language): string => `manual/${language}/`
export const indexOf = (language: Language): string => `${folderOf(language)}README.md`

/** As GitHub makes it, so that one link works there and at the desk. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replaceAll(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-')

/** The first has the page's title. */
export function sectionsOf(markdown: string): Section[] {
  const sections: Section[] = []
  let isCode = false
  for (const [index, line] of markdown.split(/\r?\n/).entries()) {
    if (line.startsWith('```')) isCode = !isCode
    const title = isCode ? undefined : /^#+ (.+)/.exec(line)?.[1]
    const last = sections.at(-1)
    if (title) sections.push({ title, anchor: anchorOf(title), line: index + 1, markdown: '' })
    else if (last) last.markdown += `${line}\n`
  }
  return sections
}

/** Where a link on the page at `from` leads; undefined if that is outside `docs/`. */
export function follow(from: string, href: string): Place | undefined {
  const root = 'file:///docs/'
  const url = new URL(href, root + from)
  const [path = '', anchor] = decodeURIComponent(url.href.slice(root.length)).split('#')
  return url.href.startsWith(root) ? { path, anchor } : undefined
}

/** The contents, as the manual's own index lists them. */
export function chaptersOf(pages: Pages, language: Language): Chapter[] {
  const index = indexOf(language)
  return sectionsOf(pages[index] ?? '')
    .slice(1)
    .map(({ title, markdown }) => ({
      title,
      pages: [...markdown.matchAll(LINK)].flatMap(([, words = '', href = '']) => {
        const path = follow(index, href)?.path
        return path ? { title: words, path } : []
      }),
    }))
}

/** A topic is a page's name and an English anchor, as in `rules#record-a-resolution`. Both languages have the same sections. */
export function placeOfTopic(pages: Pages, topic: string, language: Language): Place | undefined {
  const [name, anchor] = topic.split('#')
  const path = `${folderOf(language)}${name}.md`
  const english = sectionsOf(pages[`${folderOf('en')}${name}.md`] ?? '')
  const position = anchor ? english.findIndex((section) => section.anchor === anchor) : 0
  const section = sectionsOf(pages[path] ?? '')[position]
  return section && { path, anchor: anchor && section.anchor }
}

export const plainText = (markdown: string): string =>
  markdown
    .replaceAll(/^(!\[.*|\|[-|: ]+\|)$/gm, '')
    .replaceAll(LINK, '$1')
    .replaceAll(/^(\d+\.|-|\|) | \|$|[*`]/gm, '')
    .replaceAll(' | ', ': ')
