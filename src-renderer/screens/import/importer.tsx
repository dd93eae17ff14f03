import { FileSpreadsheet, FileUp, X } from 'lucide-react'
import { useEffect, useRef, useState, type ReactNode, type RefObject } from 'react'
import { Button, Callout, ChooseFile, EmptyState, FileDrop, Loading, SelectField, useT } from '#renderer/kit/index.ts'
import { IMPORT_KINDS, type ImportKind } from '#shared/files/reading.ts'
import { m } from '#shared/text/message.ts'
import type { ImportRequest } from './open-import.tsx'
import { Review } from './review.tsx'
import { Templates } from './templates.tsx'
import { useReading, type ImportInput } from './use-reading.ts'
import { TABLE_FILES } from './words.ts'
import './import.css'

const TEXT = {
  drop: m('Drop a CSV or XLSX file here', 'Upuść tu plik CSV lub XLSX'),
  paste: m(
    'Or copy cells with their header from a spreadsheet and press Ctrl+V. Nothing changes until you have seen the rows and confirmed.',
    'Możesz też skopiować z arkusza komórki wraz z nagłówkiem i nacisnąć Ctrl+V. Nic się nie zmieni, dopóki nie obejrzysz i nie zatwierdzisz wierszy.',
  ),
  pasted: m('Pasted cells', 'Wklejone komórki'),
  unreadable: m('This cannot be imported', 'Tego nie można zaimportować'),
  another: m('Another file…', 'Inny plik…'),
  discard: m('Discard', 'Odrzuć'),
  sheet: m('Sheet', 'Arkusz'),
}

const inputOf = (file: File): ImportInput => ({ content: file, name: file.name })

/** Pasted cells are for the importer in front, unless they are meant for a field. */
function usePaste(bring: (input: ImportInput) => void): RefObject<HTMLDivElement | null> {
  const anchor = useRef<HTMLDivElement>(null)
  useEffect(() => {
    function paste(event: ClipboardEvent): void {
      const inField = event.target instanceof Element && event.target.closest('input, textarea')
      if (inField || anchor.current?.closest('[inert], [aria-hidden="true"]')) return
      // Excel puts a picture of the cells beside their text.
      const [text, file] = [event.clipboardData?.getData('text/plain'), event.clipboardData?.files[0]]
      if (text) bring({ content: new Blob([text]), name: null })
      else if (file) bring(inputOf(file))
    }
    document.addEventListener('paste', paste)
    return () => document.removeEventListener('paste', paste)
  }, [bring])
  return anchor
}

function Invitation({ kind, onFile }: { kind: ImportKind | undefined; onFile: (file: File) => void }): ReactNode {
  return (
    <>
      <div className="file-drop-target import-invitation">
        <EmptyState icon={FileUp} title={TEXT.drop} hint={TEXT.paste}>
          <ChooseFile variant="primary" accept={TABLE_FILES} onFile={onFile} />
        </EmptyState>
      </div>
      <Templates kinds={kind ? [kind] : IMPORT_KINDS} />
    </>
  )
}

/** Fills the height that it is given. Without a `kind`, the table's header says what it is. */
export function Importer({ kind, file, onDone }: Partial<ImportRequest>): ReactNode {
  const t = useT()
  const [input, setInput] = useState(file ? inputOf(file) : null)
  const { reading, problem } = useReading(input, kind)
  const anchor = usePaste(setInput)
  const onFile = (chosen: File): void => setInput(inputOf(chosen))
  function finish(): void {
    setInput(null)
    onDone?.()
  }

  const name = input?.name ?? t(TEXT.pasted)
  const source = reading?.source
  return (
    <FileDrop className="import" onFile={onFile}>
      <div ref={anchor} className="import-file" hidden={!input}>
        <FileSpreadsheet />
        <h2 className="truncate">{name}</h2>
        {input && source?.format === 'xlsx' && source.sheets.length > 1 && (
          <SelectField
            label={TEXT.sheet}
            options={source.sheets.map((sheet) => ({ value: sheet, label: sheet }))}
            value={source.sheet}
            onChange={(sheet) => setInput({ ...input, sheet })}
          />
        )}
        {reading && <ChooseFile small label={TEXT.another} accept={TABLE_FILES} onFile={onFile} />}
        <Button small icon={X} label={TEXT.discard} onPress={() => setInput(null)} />
      </div>
      {problem && (
        <Callout tone="danger" title={TEXT.unreadable}>
          {t(problem)}
        </Callout>
      )}
      {(!input || problem) && <Invitation kind={kind} onFile={onFile} />}
      {input && !reading && !problem && <Loading />}
      {reading && <Review reading={reading} name={name} onDone={finish} />}
    </FileDrop>
  )
}
