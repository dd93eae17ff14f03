import { randomBytes } from 'node:crypto'
import { createRequire } from 'node:module'
import { openSync, type Font, type GlyphRun } from 'fontkit'
import type { TFontFamilyTypes } from 'pdfmake/interfaces.js'

// Given a font's file, each document would parse it and shape its words anew: half the work of a day's papers.

const MOST_WORDS = 50_000
/** Figures seldom repeat, and the font neither kerns nor joins their characters. */
const FIGURE = /^[\d.,:\u00a0]{2,}$/
/** Random, so that no user's text begins with it. */
const SPACED = randomBytes(6).toString('base64')
const [BETWEEN, SPACE] = ['\u001f', '\u001e']

/** A text after a blank of that width, in the font's units. */
export type SpacedText = [blank: number, text: string]

/** One word to pdfmake and pdfkit, which these fonts set as the texts with their blanks. */
export const spaced = (texts: SpacedText[]): string =>
  SPACED + texts.map(([blank, text]) => blank + BETWEEN + text.replaceAll(' ', SPACE)).join(BETWEEN)

class Run implements GlyphRun {
  readonly glyphs: GlyphRun['glyphs']
  readonly positions: GlyphRun['positions']

  constructor(glyphs: GlyphRun['glyphs'], positions: GlyphRun['positions']) {
    this.glyphs = glyphs
    this.positions = positions
  }

  get advanceWidth(): number {
    return this.positions.reduce((width, { xAdvance }) => width + xAdvance, 0)
  }
}

/** A copy, since pdfkit scales a run's positions where they lie. */
function joined(runs: GlyphRun[]): GlyphRun {
  const glyphs: GlyphRun['glyphs'] = []
  const positions: GlyphRun['positions'] = []
  for (const run of runs) {
    glyphs.push(...run.glyphs)
    for (const { xAdvance, yAdvance, xOffset, yOffset } of run.positions)
      positions.push({ xAdvance, yAdvance, xOffset, yOffset })
  }
  return new Run(glyphs, positions)
}

interface OpenFont {
  font: Font
  /** In the font's units. */
  widthOf(text: string): number
}

function openFont(style: string): OpenFont {
  const font = openSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVuSansCondensed${style}.ttf`))
  const shape = font.layout.bind(font)
  const shaped = new Map<string, GlyphRun>()
  function runOf(text: string): GlyphRun {
    if (shaped.size >= MOST_WORDS) shaped.clear()
    let run = shaped.get(text)
    if (!run) shaped.set(text, (run = joined(FIGURE.test(text) ? Array.from(text, runOf) : [shape(text)])))
    return run
  }
  const blank = (xAdvance: number): GlyphRun =>
    new Run(runOf(' ').glyphs, [{ xAdvance, yAdvance: 0, xOffset: 0, yOffset: 0 }])

  font.layout = (word, features) => {
    if (features) return shape(word, features)
    if (!word.startsWith(SPACED)) return joined([runOf(word)])
    const parts = word.slice(SPACED.length).split(BETWEEN)
    return joined(parts.map((part, at) => (at % 2 === 0 ? blank(Number(part)) : runOf(part.replaceAll(SPACE, ' ')))))
  }
  return { font, widthOf: (text) => runOf(text).advanceWidth }
}

export const REGULAR = openFont('')

const FONTS: Record<keyof TFontFamilyTypes, unknown> = {
  normal: REGULAR.font,
  bold: openFont('-Bold').font,
  italics: openFont('-Oblique').font,
  bolditalics: openFont('-BoldOblique').font,
}

/** pdfmake hands an open font on to pdfkit, though its types know only of files. */
export const DEJA_VU = FONTS as TFontFamilyTypes
