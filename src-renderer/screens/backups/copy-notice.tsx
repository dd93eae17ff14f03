import { Archive } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, Callout, useT } from '#renderer/kit/index.ts'
import { useShownCopy } from '#renderer/stores/shown-copy.ts'
import { m } from '#shared/text/message.ts'
import { goTo, useLiveVenue, WORDS } from '../venue/index.ts'

const TEXT = {
  backup: m('This is a backup, not the running venue', 'To kopia zapasowa, a nie działająca giełda'),
  mirror: m('This is a mirror, not the running venue', 'To kopia lustrzana, a nie działająca giełda'),
  line: m(
    'It shows the venue as it stood on {at}, and can only be read. An administrator can restore it.',
    'Pokazuje giełdę w stanie z {at} i służy tylko do odczytu. Przywrócić ją może administrator.',
  ),
}

/** Nothing, unless the desk shows a copy. */
export function CopyNotice({ actions }: { actions?: ReactNode }): ReactNode {
  const t = useT()
  const copy = useShownCopy()
  const live = useLiveVenue()
  if (!copy) return null
  const back = live && <Button small label={WORDS.toLive} onPress={() => goTo(live.id)} />
  return (
    <Callout
      tone="warning"
      icon={Archive}
      title={copy.isMirror ? TEXT.mirror : TEXT.backup}
      actions={
        (back || actions) && (
          <>
            {back}
            {actions}
          </>
        )
      }
    >
      {t(TEXT.line, { at: { dateTime: copy.lastAt } })}
    </Callout>
  )
}
