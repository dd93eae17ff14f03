import { FileUp } from 'lucide-react'
import type { ReactNode } from 'react'
import { ChooseFile, FileDrop, IfWritable, onDemand, openDialog, useT } from '#renderer/kit/index.ts'
import type { ImportKind } from '#shared/files/reading.ts'
import { m } from '#shared/text/message.ts'
import { IMPORT_TITLES, TABLE_FILES } from './words.ts'
import './import.css'

const ImportDialog = onDemand(() => import('./import-dialog.tsx'), 'ImportDialog')

const DROP_HERE = m('or drop a CSV or XLSX file here', 'albo upuść tu plik CSV lub XLSX')

export interface ImportRequest {
  kind: ImportKind
  file?: File
  /** Once the rows are applied. */
  onDone?: () => void
}

/** The whole import as a dialog: choosing or pasting, the rows, their consequences, one confirmation. */
export const openImport = (wanted: ImportRequest): void => openDialog(<ImportDialog {...wanted} />, 'import')

/** One line for a checklist, which opens the import with the file that it is given. `children` end the line. */
export function ImportDrop({ children, ...wanted }: Omit<ImportRequest, 'file'> & { children?: ReactNode }): ReactNode {
  const t = useT()
  const open = (file: File): void => openImport({ ...wanted, file })
  return (
    <IfWritable>
      <FileDrop className="file-drop-target import-drop" onFile={open}>
        <ChooseFile
          small
          icon={FileUp}
          accept={TABLE_FILES}
          onFile={open}
          label={`${t(IMPORT_TITLES[wanted.kind])}…`}
        />
        <span className="muted">{t(DROP_HERE)}</span>
        {children}
      </FileDrop>
    </IfWritable>
  )
}
