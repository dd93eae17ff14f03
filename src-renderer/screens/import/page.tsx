import { FileUp } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState, Page, useIsWritable } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { Importer } from './importer.tsx'
import { IMPORT_TITLE } from './words.ts'

const SUBTITLE = m(
  'Clearing figures, members’ data, orders and TGe24 from a file: all rows or none',
  'Dane z Izby, dane członków, zlecenia i TGe24 z pliku: wszystkie wiersze albo żaden',
)

const READ_ONLY = m('Nothing can be imported while you only read', 'W trybie odczytu nie można importować')

export function ImportPage(): ReactNode {
  return (
    <Page title={IMPORT_TITLE} subtitle={SUBTITLE} fill>
      {useIsWritable() ? <Importer /> : <EmptyState icon={FileUp} title={READ_ONLY} />}
    </Page>
  )
}
