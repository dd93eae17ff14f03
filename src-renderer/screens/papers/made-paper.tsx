import { Download, Printer } from 'lucide-react'
import { useCallback, useState, type ReactNode } from 'react'
import {
  Button,
  Dialog,
  Loading,
  openFile,
  ProblemCallout,
  RadioField,
  saveFile,
  useFetched,
  useT,
  type Words,
} from '#renderer/kit/index.ts'
import type { OutgoingFile } from '#shared/api/protocol.ts'
import type { Language } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { LANGUAGE_OPTIONS, PAPER_TEXT, PdfPages } from './paper-view.tsx'

type Format = 'pdf' | 'xlsx'

interface MadePaperProps {
  title: Words
  formats: readonly Format[]
  make: (format: Format, language: Language) => Promise<OutgoingFile>
}

/** The preview of a paper that is not made from a venue's record, and so is not in the catalogue. */
export function MadePaper({ title, formats, make }: MadePaperProps): ReactNode {
  const t = useT()
  const [language, setLanguage] = useState<Language>(t.language)
  const { data, problem, isWaiting } = useFetched(useCallback(() => make('pdf', language), [make, language]))
  const pdf = isWaiting ? undefined : data
  return (
    <Dialog title={title} size="large" flush>
      <div className="papers-dialog">
        <div className="papers-view">
          <section className="papers-sheets papers-fitted" aria-label={t(PAPER_TEXT.preview)} tabIndex={0}>
            {pdf ? <PdfPages base64={pdf.base64} /> : problem ? <ProblemCallout problem={problem} /> : <Loading />}
          </section>
          <div className="papers-actions">
            <RadioField
              label={PAPER_TEXT.language}
              hideLabel
              layout="segments"
              options={LANGUAGE_OPTIONS}
              value={language}
              onChange={setLanguage}
            />
            {formats.map((format) => (
              <Button
                key={format}
                icon={Download}
                label={format.toUpperCase()}
                aria-label={t(sentence(PAPER_TEXT.save, { format: format.toUpperCase() }))}
                isDisabled={!pdf}
                onPress={async () => saveFile(format === 'pdf' && pdf ? pdf : await make(format, language))}
              />
            ))}
            <Button
              variant="primary"
              icon={Printer}
              label={PAPER_TEXT.print}
              isDisabled={!pdf}
              onPress={() => pdf && openFile(pdf)}
            />
          </div>
        </div>
      </div>
    </Dialog>
  )
}
