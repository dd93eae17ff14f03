import { ScanText, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, ChooseFile, EmptyState, FileDrop, Loading, ProblemCallout } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import type { ScanDraft } from './use-scan-draft.ts'
import { Viewer } from './viewer/viewer.tsx'
import './scans.css'

export const SCAN_FILES = ['.pdf', '.tif', '.tiff', '.png', '.jpg', '.jpeg']

const TEXT = {
  drop: m('Drop the scan here', 'Upuść tu skan'),
  hint: m('PDF, TIFF, PNG or JPEG, up to 50 MB and 100 pages.', 'PDF, TIFF, PNG albo JPEG, do 50 MB i 100 stron.'),
  choose: m('Choose a scan…', 'Wybierz skan…'),
  remove: m('Take this scan away', 'Zrezygnuj z tego skanu'),
}

/** Takes a scan and shows it beside a form, also before the form's record exists. It fills the height that it is given. */
export function ScanPicker({ draft, children }: { draft: ScanDraft; children?: ReactNode }): ReactNode {
  const { chosen, isReading, problem, choose, clear } = draft
  return (
    <FileDrop className="scan-picker" onFile={choose}>
      {problem && <ProblemCallout problem={problem} />}
      {chosen && !isReading ? (
        <Viewer
          scan={chosen}
          actions={<Button small iconOnly variant="quiet" icon={X} label={TEXT.remove} onPress={clear} />}
        />
      ) : (
        <div className="file-drop-target">
          {isReading ? (
            <Loading />
          ) : (
            <EmptyState icon={ScanText} title={TEXT.drop} hint={TEXT.hint}>
              <ChooseFile label={TEXT.choose} accept={SCAN_FILES} onFile={choose} />
              {children}
            </EmptyState>
          )}
        </div>
      )}
    </FileDrop>
  )
}
