import { Download, FileText, Mail, Printer, RotateCw, ZoomIn } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  classes,
  COMMON,
  EmptyState,
  Loading,
  onDemand,
  openFile,
  ProblemCallout,
  RadioField,
  Row,
  saveFile,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import type { PaperFormat, PaperInfo, PaperRequest } from '#shared/api/papers.ts'
import { m, type Language } from '#shared/text/message.ts'
import { firstOfMonth, type IsoDate } from '#shared/time.ts'
import { fetchPaper } from './fetch-paper.ts'
import { JobProgress, useJob } from './job.tsx'
import { openDraft } from './open-draft.tsx'
import { isComplete, PaperFields } from './paper-fields.tsx'
import { usePdf, type Pdf } from './use-pdf.ts'

export const PdfPages = onDemand(() => import('./pdf-pages.tsx'), 'PdfPages', <Loading />)

export const PAPER_TEXT = {
  language: m('The paper’s language', 'Język dokumentu'),
  print: m('Print', 'Drukuj'),
  save: m('Save as {format}', 'Zapisz jako {format}'),
  again: m('Prepare again', 'Przygotuj ponownie'),
  zoom: m('Actual size', 'Rzeczywisty rozmiar'),
  preview: m('Preview', 'Podgląd'),
  preparing: m('Preparing the paper', 'Przygotowywanie dokumentu'),
  exporting: m('Preparing the file', 'Przygotowywanie pliku'),
  stopped: m('The preview was stopped', 'Przerwano przygotowanie podglądu'),
  incomplete: m('Choose above what the paper is to cover', 'Wskaż powyżej, czego ma dotyczyć dokument'),
}
export const LANGUAGE_OPTIONS = [
  { value: 'pl', label: 'Polski' },
  { value: 'en', label: 'English' },
] as const

function Preview({ pdf: { key, state, stop, again } }: { pdf: Pdf }): ReactNode {
  if ('share' in state) return <JobProgress label={PAPER_TEXT.preparing} share={state.share} onCancel={stop} />
  if ('problem' in state) return <ProblemCallout problem={state.problem} />
  if ('file' in state) return <PdfPages key={key} base64={state.file.base64} />
  return (
    <EmptyState icon={FileText} title={PAPER_TEXT.stopped}>
      <Button label={PAPER_TEXT.again} onPress={again} />
    </EmptyState>
  )
}

/** What the chair has chosen for one paper and would choose for the next. A member is not kept: it would narrow a list unasked. */
export type Kept = Pick<PaperRequest, 'date' | 'to'> & { language?: Language }

function keptPeriod({ period, isMonthly }: PaperInfo, { date, to }: Kept, today: IsoDate): Kept {
  if (date === undefined || date > today) return {}
  if (period === 'range' && to !== undefined && to >= date) return { date, to }
  return period === 'date' || (period === 'range' && !isMonthly) ? { date } : {}
}

interface PaperViewProps {
  paper: PaperInfo
  initial: PaperRequest
  kept?: Kept
  onKeep?: (kept: Kept) => void
}

/** A paper's fields, its pages as they will print, and the ways to take it away. */
export function PaperView({ paper, initial, kept = {}, onKeep }: PaperViewProps): ReactNode {
  const t = useT()
  const today = useToday()
  const [asked, setAsked] = useState<PaperRequest>({
    ...initial,
    date: initial.date ?? (paper.isMonthly ? firstOfMonth(today) : paper.period ? today : undefined),
    ...keptPeriod(paper, kept, today),
  })
  const [chosenLanguage, setLanguage] = useState(kept.language)
  const language = chosenLanguage ?? t.language
  const isReady = isComplete(paper, asked)
  const pdf = usePdf(isReady ? asked : null, language)
  const [isZoomed, setZoomed] = useState(false)
  const exporting = useJob()
  const shown = isReady && 'file' in pdf.state ? pdf.state.file : null

  function ask(next: PaperRequest): void {
    setAsked(next)
    const isRedated = next.date !== asked.date || next.to !== asked.to
    if (isRedated && paper.period !== 'year') onKeep?.({ ...kept, date: next.date, to: next.to })
  }

  function chooseLanguage(chosen: Language): void {
    setLanguage(chosen)
    onKeep?.({ ...kept, language: chosen })
  }

  async function take(format: PaperFormat): Promise<void> {
    const file =
      format === 'pdf' ? shown : await exporting.run((job) => fetchPaper({ job, request: asked, format, language }))
    if (file) await (format === 'eml' ? openDraft(file) : saveFile(file))
  }

  return (
    <div className="papers-view">
      <div className="papers-fields">
        <PaperFields paper={paper} asked={asked} onChange={ask} />
        <RadioField
          label={PAPER_TEXT.language}
          layout="segments"
          options={LANGUAGE_OPTIONS}
          value={language}
          onChange={chooseLanguage}
        />
      </div>
      <section
        className={classes('papers-sheets', !isZoomed && 'papers-fitted')}
        aria-label={t(PAPER_TEXT.preview)}
        tabIndex={0}
      >
        {isReady ? <Preview pdf={pdf} /> : <EmptyState icon={FileText} title={PAPER_TEXT.incomplete} />}
      </section>
      <div className="papers-actions">
        {exporting.share === null ? (
          <Row>
            <Button
              variant="quiet"
              iconOnly
              icon={RotateCw}
              label={PAPER_TEXT.again}
              isDisabled={!isReady}
              onPress={pdf.again}
            />
            <Button
              variant="quiet"
              iconOnly
              icon={ZoomIn}
              label={PAPER_TEXT.zoom}
              isDisabled={!shown}
              isPressed={isZoomed}
              onPress={() => setZoomed(!isZoomed)}
            />
          </Row>
        ) : (
          <JobProgress label={PAPER_TEXT.exporting} share={exporting.share} onCancel={exporting.cancel} />
        )}
        {paper.formats.map((format) => (
          <Button
            key={format}
            icon={format === 'eml' ? Mail : Download}
            label={format === 'eml' ? COMMON.email : format.toUpperCase()}
            aria-label={format === 'eml' ? undefined : t(PAPER_TEXT.save, { format: format.toUpperCase() })}
            isDisabled={format === 'pdf' ? !shown : !isReady}
            onPress={() => take(format)}
          />
        ))}
        <Button
          variant="primary"
          icon={Printer}
          label={PAPER_TEXT.print}
          isDisabled={!shown}
          onPress={() => shown && openFile(shown)}
        />
      </div>
    </div>
  )
}
