import type { Language } from '#shared/text/message.ts'
import type { Cell } from '../document.ts'
import { breakable } from './pdf-long-text.ts'
import type { Look } from './pdf-look.ts'
import { show } from './text.ts'

export interface Page {
  language: Language
  look: Look
  /** Between the margins, in points. */
  width: number
  /** The rows of all tables so far, and whom to tell how far their layout has come. */
  rows: { total: number; reached(row: number): void }
}

/** Polish leaves no word of one letter at the end of a line. */
export const tied = ({ language }: Page, text: string): string =>
  breakable(language === 'pl' ? text.replaceAll(/(?<=(?:^|[\s(„])[aiouwzAIOUWZ]) /g, '\u00a0') : text)

export const typeset = (page: Page, cell: Cell): string => tied(page, show(page.language, cell))
