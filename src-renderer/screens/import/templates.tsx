import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, capitalised, DataTable, Panel, request, Row, saveFile, useT } from '#renderer/kit/index.ts'
import { templateMethod } from '#shared/api/imports.ts'
import { HEADERS, IMPORT_KIND_NAMES, KIND_FIELDS, type ImportKind } from '#shared/files/reading.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  templates: m('Templates', 'Szablony'),
  note: m(
    'Columns may be in Polish or English and in any order; others are ignored',
    'Kolumny mogą być po polsku lub po angielsku, w dowolnej kolejności; inne są pomijane',
  ),
  table: m('Table', 'Tabela'),
  columns: m('Columns', 'Kolumny'),
  save: m('Save the template', 'Zapisz szablon'),
}

export function Templates({ kinds }: { kinds: readonly ImportKind[] }): ReactNode {
  const t = useT()
  const buttons = (kind: ImportKind): ReactNode =>
    (['xlsx', 'csv'] as const).map((format) => (
      <Button
        key={format}
        small
        icon={Download}
        label={format.toUpperCase()}
        aria-label={`${t(TEXT.save)}: ${t(IMPORT_KIND_NAMES[kind])}, ${format.toUpperCase()}`}
        onPress={async () => saveFile(await request(templateMethod, { kind, format, language: t.language }))}
      />
    ))
  return (
    <Panel title={TEXT.templates} note={TEXT.note} flush>
      <DataTable
        label={TEXT.templates}
        rows={kinds}
        rowKey={(kind) => kind}
        empty={null}
        columns={[
          { header: TEXT.table, cell: (kind) => capitalised(t(IMPORT_KIND_NAMES[kind])) },
          {
            header: TEXT.columns,
            wrap: true,
            cell: (kind) => KIND_FIELDS[kind].map((field) => t(HEADERS[field])).join(' · '),
          },
          { header: TEXT.save, hideHeader: true, width: 170, cell: (kind) => <Row align="end">{buttons(kind)}</Row> },
        ]}
      />
    </Panel>
  )
}
