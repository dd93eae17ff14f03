import type { Pages } from './book.ts'

const underDocs = (files: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [path.replace('../../docs/', ''), content]))

/** The build takes these from `docs/` itself. The manual links to the pages beside it, so they come too. */
export const PAGES: Pages = underDocs(
  import.meta.glob<string>('../../docs/**/*.md', { query: '?raw', import: 'default', eager: true }),
)

/** Each picture's address in the build. */
export const PICTURES = underDocs(
  import.meta.glob<string>('../../docs/**/*.png', { query: '?url', import: 'default', eager: true }),
)
