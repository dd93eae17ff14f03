import type { Style } from 'pdfmake/interfaces.js'
import { ACCENT, INK, MUTED, WARNING } from './palette.ts'

/** The type and the lines of a paper, in points. */
export interface Look {
  text: Style
  title: Style & { color: string }
  subtitle: Style
  heading: Style
  aboveHeading: number
  /** A box's label, a note, a header. */
  small: Style & { color: string }
  /** What is written in a box. */
  value: Style
  rehearsal: Style
  tick: number
  leastTickColumns: number
  line: { width: number; color: string }
}

export const FOR_READING: Look = {
  text: { fontSize: 9.5, lineHeight: 1.12, color: INK },
  title: { fontSize: 17, color: ACCENT },
  subtitle: { fontSize: 10.5, color: MUTED },
  heading: { fontSize: 11, bold: true, color: ACCENT },
  aboveHeading: 11,
  small: { fontSize: 7.5, color: MUTED },
  value: { fontSize: 11 },
  rehearsal: { color: WARNING },
  tick: 13,
  leastTickColumns: 3,
  line: { width: 0.7, color: INK },
}

/** A fax has no grey, and in standard mode loses a stroke thinner than a point. */
export const FOR_FAX: Look = {
  text: { fontSize: 10.5, lineHeight: 1.05, color: 'black', bold: true },
  title: { fontSize: 15, color: 'black' },
  subtitle: { fontSize: 10 },
  heading: { fontSize: 12 },
  aboveHeading: 4,
  small: { fontSize: 9.5, color: 'black' },
  value: { fontSize: 13 },
  rehearsal: { fontSize: 11 },
  tick: 18,
  leastTickColumns: 2,
  line: { width: 1.5, color: 'black' },
}
