export const classes = (...names: readonly (string | false | null | undefined)[]): string =>
  names.filter(Boolean).join(' ')

/** `danger` is only for what is halted, overdue or refused. */
export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger'
