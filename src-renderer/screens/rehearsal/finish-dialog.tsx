import { Flag } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, COMMON, Dialog, navigate, openDialog, request, useCloseDialog, useT } from '#renderer/kit/index.ts'
import { finishMethod } from '#shared/api/rehearsal.ts'
import { m } from '#shared/text/message.ts'
import { ROUTES } from './words.ts'

export const FINISH = m('Finish the drill', 'Zakończ ćwiczenie')
const CONSEQUENCE = m(
  'The rest of its time passes without you, and what falls due in it counts as missed. From the debrief you can rewind to any moment.',
  'Pozostały czas upłynie bez Ciebie, a to, co w nim przypada, zostanie uznane za niewykonane. Z omówienia można się cofnąć do dowolnej chwili.',
)

function FinishDialog(): ReactNode {
  const t = useT()
  const close = useCloseDialog()
  async function finish(): Promise<void> {
    await request(finishMethod, {})
    close()
    navigate(ROUTES.debrief)
  }
  const footer = (
    <>
      <Button label={COMMON.cancel} onPress={close} />
      <Button variant="primary" icon={Flag} label={FINISH} onPress={finish} />
    </>
  )
  return (
    <Dialog title={FINISH} size="small" footer={footer}>
      <p>{t(CONSEQUENCE)}</p>
    </Dialog>
  )
}

export const openFinish = (): void => openDialog(<FinishDialog />, 'finish-drill')
