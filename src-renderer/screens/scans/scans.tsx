import { Paperclip } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  ChooseFile,
  COMMON,
  FileDrop,
  Loading,
  openDialog,
  Panel,
  SelectField,
  useIsWritable,
  useT,
  useView,
  type Words,
} from '#renderer/kit/index.ts'
import { scansView, type ScanPlace } from '#shared/api/scans.ts'
import type { Scan } from '#shared/records/venue.ts'
import { formatDateTime } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import { PAPER_NAMES, WITHDRAWAL_PART } from '#shared/tray/words.ts'
import { FAX_FORMS } from '#shared/vocabulary.ts'
import { useMemberNames } from '../casework/index.ts'
import { AttachDialog } from './attach-dialog.tsx'
import { SCAN_FILES } from './scan-picker.tsx'
import { StoredScan } from './stored-scan.tsx'

const TEXT = {
  attach: m('Attach a scan…', 'Dołącz skan…'),
  which: m('Scan to show', 'Wyświetlany skan'),
  none: m('No scan is attached.', 'Nie dołączono skanu.'),
  drop: m('Drop a PDF, TIFF, PNG or JPEG here.', 'Upuść tu plik PDF, TIFF, PNG albo JPEG.'),
}

/** A record's scans, the newest shown first. Without `part` it has those of every part. */
export function Scans({ thing, id, part, title = COMMON.scans }: ScanPlace & { title?: Words }): ReactNode {
  const t = useT()
  const isWritable = useIsWritable()
  const nameOf = useMemberNames()
  const place = { thing, id, part }
  const scans = useView(scansView, place)
  // A choice lasts until another scan comes.
  const [choice, setChoice] = useState({ index: 0, among: 0 })
  const count = scans?.length ?? 0
  const index = choice.among === count ? choice.index : count - 1
  const shown = scans?.[index]
  const attach = (file: File): void => openDialog(<AttachDialog place={place} file={file} />)
  /** A deal's scan is of one of its forms, and a case's of one member's paper. */
  const whose = (scan: Scan): string | undefined => {
    if (thing === 'case' && scan.part === WITHDRAWAL_PART) return t(PAPER_NAMES['cancellation-withdrawal'])
    const form = FAX_FORMS.find((kind) => thing === 'deal' && kind === scan.part)
    return form ? t.term(`form.${form}`) : scan.part ? nameOf(scan.part) : undefined
  }
  const panel = (
    <Panel
      title={title}
      note={count === 1 && shown ? whose(shown) : undefined}
      actions={<ChooseFile small icon={Paperclip} writes label={TEXT.attach} accept={SCAN_FILES} onFile={attach} />}
    >
      {!scans && <Loading />}
      {scans?.length === 0 && (
        <p className="muted">
          {t(TEXT.none)} {isWritable && t(TEXT.drop)}
        </p>
      )}
      {scans && count > 1 && (
        <SelectField
          label={TEXT.which}
          hideLabel
          options={scans.map((scan, at) => ({
            value: String(at),
            label: [`${at + 1}/${count}`, whose(scan), scan.name, formatDateTime(scan.attachedAt)]
              .filter(Boolean)
              .join(' · '),
          }))}
          value={String(index)}
          onChange={(at) => setChoice({ index: Number(at), among: count })}
        />
      )}
      {shown && (
        <div className="scan-shown">
          <StoredScan scan={shown} />
        </div>
      )}
    </Panel>
  )
  return isWritable ? (
    <FileDrop className="scans" onFile={attach}>
      {panel}
    </FileDrop>
  ) : (
    <div className="scans">{panel}</div>
  )
}

export const MemberScans = ({ member }: { member: string }): ReactNode => <Scans thing="member" id={member} />
