import { createRequire } from 'node:module'
import { openSync, type Font, type GlyphRun } from 'fontkit'
import type { TFontFamilyTypes } from 'pdfmake/interfaces.js'

// Given a font's file, each document would parse it and shape its words anew: half the work of a day's papers.

const MOST_WORDS = 50_000

/** pdfkit scales a run's positions where they lie. */
const copyOf = ({ glyphs, positions }: GlyphRun): GlyphRun => ({
  glyphs,
  positions: positions.map(({ xAdvance, yAdvance, xOffset, yOffset }) => ({ xAdvance, yAdvance, xOffset, yOffset })),
  get advanceWidth() {
    return this.positions.reduce((width, { xAdvance }) => width + xAdvance, 0)
  },
})

function openFont(style: string): Font {
  const font = openSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${style}.ttf`))
  const shape = font.layout.bind(font)
  const shaped = new Map<string, GlyphRun>()
  font.layout = (word, features) => {
    if (features) return shape(word, features)
    if (shaped.size === MOST_WORDS) shaped.clear()
    let run = shaped.get(word)
    if (!run) shaped.set(word, (run = shape(word)))
    return copyOf(run)
  }
  return font
}

const STYLES = { normal: '', bold: '-Bold', italics: '-Oblique', bolditalics: '-BoldOblique' }

/** pdfmake hands an open font on to pdfkit, though its types know only of files. */
export const DEJA_VU = Object.fromEntries(
  Object.entries(STYLES).map(([name, style]): [string, unknown] => [name, openFont(style)]),
) as TFontFamilyTypes
