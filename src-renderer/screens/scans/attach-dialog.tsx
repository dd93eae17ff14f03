import { useEffect, useEffectEvent, type ReactNode } from 'react'
import { Button, COMMON, Dialog, toast, useCloseDialog, useT } from '#renderer/kit/index.ts'
import type { ScanPlace } from '#shared/api/scans.ts'
import { m } from '#shared/text/message.ts'
import { ScanPicker } from './scan-picker.tsx'
import { useScanDraft } from './use-scan-draft.ts'

const TEXT = {
  title: m('Attach a scan: {thing} {id}', 'Dołącz skan: {thing} {id}'),
  forGood: m('An attached scan stays in the venue file for good.', 'Dołączony skan pozostaje w pliku giełdy na stałe.'),
  attach: m('Attach', 'Dołącz'),
  done: m('The scan is attached.', 'Dołączono skan.'),
}

/** Nothing is ever erased from a venue, so the chair sees a scan before it goes in. */
export function AttachDialog({ place, file }: { place: ScanPlace; file: File }): ReactNode {
  const t = useT()
  const close = useCloseDialog()
  const draft = useScanDraft()
  const start = useEffectEvent(() => draft.choose(file))
  useEffect(() => start(), [])

  async function attach(): Promise<void> {
    if (!(await draft.attach(place))) return
    toast(TEXT.done)
    close()
  }

  const footer = (
    <>
      <span className="muted scan-for-good">{t(TEXT.forGood)}</span>
      <Button label={COMMON.cancel} onPress={close} />
      <Button variant="primary" label={TEXT.attach} isDisabled={!draft.chosen || draft.isReading} onPress={attach} />
    </>
  )
  return (
    <Dialog
      title={t(TEXT.title, { thing: { term: `thing.${place.thing}` }, id: place.id })}
      size="large"
      footer={footer}
    >
      <div className="scan-tall">
        <ScanPicker draft={draft} />
      </div>
    </Dialog>
  )
}
