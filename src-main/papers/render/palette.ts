/** One accent, and greys that survive a fax and a laser printer. */
export const INK = '#15191e'
export const MUTED = '#4f5863'
export const ACCENT = '#1f3a5f'
export const RULE = '#c5cbd3'
export const TINT = '#edf0f4'
export const SHADE = '#cbd7e6'
export const WARNING = '#9a4a00'
