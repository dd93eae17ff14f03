/** The program was closed, ended without closing, or fell silent while it ran. */
export type GapCause = 'closed' | 'crash' | 'silence'
