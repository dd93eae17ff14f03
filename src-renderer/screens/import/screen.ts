import { FileUp } from 'lucide-react'
import { onDemand } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { IMPORT_KINDS } from '#shared/files/reading.ts'
import { m } from '#shared/text/message.ts'
import { openImport } from './open-import.tsx'
import { IMPORT_TITLE, IMPORT_TITLES } from './words.ts'

export const imports: Screen = {
  route: 'import',
  title: IMPORT_TITLE,
  icon: FileUp,
  component: onDemand(() => import('./page.tsx'), 'ImportPage'),
  actions: IMPORT_KINDS.map((kind) => ({
    title: m(`${IMPORT_TITLES[kind].en}…`, `${IMPORT_TITLES[kind].pl}…`),
    keywords: m('file CSV XLSX Excel paste template', 'plik CSV XLSX Excel wklej wczytaj szablon'),
    writes: true,
    target: () => openImport({ kind }),
  })),
}
