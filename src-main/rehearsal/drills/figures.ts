import type { Rules } from '#shared/amendments/in-force.ts'
import { figuresIn } from '#shared/rules/figures.ts'
import { inBothLanguages } from '#shared/story/phrases.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { formatValue } from '#shared/text/translate.ts'

/** A drill's own words, which may name figures of the rules, such as `{fixingAt}`. */
export interface Wording {
  title: Sentence
  summary: Sentence
  text: Sentence
}

/** AMD-4. `{amended}` names the resolutions behind its own paragraph's figures. Anything else in braces stays as written. */
export const withFiguresOf = (rules: Rules, { finished }: Sentence): Sentence =>
  inBothLanguages((language) =>
    finished[language].replaceAll(/.+/g, (paragraph) => {
      const figures = new Map(Object.entries(figuresIn(m(paragraph, paragraph), rules)))
      return paragraph.replaceAll(/\{(\w+)\}/g, (written, name: string) =>
        formatValue(language, figures.get(name) ?? written),
      )
    }),
  )

export const wordingUnder = (rules: Rules, { title, summary, text }: Wording): Wording => ({
  title: withFiguresOf(rules, title),
  summary: withFiguresOf(rules, summary),
  text: withFiguresOf(rules, text),
})
