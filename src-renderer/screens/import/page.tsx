import { FileUp } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState, Page, useIsWritable } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { Importer } from './importer.tsx'
import { IMPORT_TITLE } from './words.ts'

const SUBTITLE = m(
  'Limits, holdings, members and orders from a file: all rows or none',
  'Limity, stany posiadania, członkowie i zlecenia z pliku: wszystkie wiersze albo żaden',
)

const READ_ONLY = m('Nothing can be imported while you only read', 'W trybie odczytu nie można importować')

export function ImportPage(): ReactNode {
  return (
    <Page title={IMPORT_TITLE} subtitle={SUBTITLE} fill>
      {useIsWritable() ? <Importer /> : <EmptyState icon={FileUp} title={READ_ONLY} />}
    </Page>
  )
}
