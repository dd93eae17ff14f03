/** Explorer's "Copy as path" puts quotes around it. */
export const pathOf = (typed: string): string => typed.trim().replace(/^"(.*)"$/, '$1')
