import type { ReactNode } from 'react'
import { Page } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { Importer } from './importer.tsx'
import { IMPORT_TITLE } from './words.ts'

const SUBTITLE = m(
  'Limits, holdings, members and orders from a file: all rows or none',
  'Limity, stany posiadania, członkowie i zlecenia z pliku: wszystkie wiersze albo żaden',
)

export default function ImportPage(): ReactNode {
  return (
    <Page title={IMPORT_TITLE} subtitle={SUBTITLE} fill>
      <Importer />
    </Page>
  )
}
