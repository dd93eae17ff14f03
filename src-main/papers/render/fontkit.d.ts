declare module 'fontkit' {
  export interface GlyphRun {
    glyphs: unknown[]
    positions: { xAdvance: number; yAdvance: number; xOffset: number; yOffset: number }[]
    readonly advanceWidth: number
  }

  export interface Font {
    unitsPerEm: number
    layout: (text: string, features?: unknown) => GlyphRun
  }

  export function openSync(path: string): Font
}
