/** Explorer's "Copy as path" puts quotes around it. */
export const pathOf = (typed: string): string => typed.trim().replace(/^"(.*)"$/, '$1')

/** With its last separator, which a drive's root cannot do without. */
export const folderOf = (path: string): string => path.replace(/[^/\\]*$/, '')
