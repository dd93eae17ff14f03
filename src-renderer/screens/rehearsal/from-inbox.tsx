import { Inbox } from 'lucide-react'
import type { ReactNode } from 'react'
import { MenuButton, request, useT } from '#renderer/kit/index.ts'
import { readMethod } from '#shared/api/rehearsal.ts'
import { formatTime } from '#shared/text/format.ts'
import { m } from '#shared/text/message.ts'
import type { ScanDraft } from '../scans/index.ts'
import { fetchFax } from './fax.ts'
import { useRehearsal } from './use-rehearsal.ts'

const FROM_INBOX = m('From the inbox', 'Ze skrzynki')

export function FromInbox({ draft }: { draft: ScanDraft }): ReactNode {
  const t = useT()
  const faxes = useRehearsal()?.letters.filter(({ via }) => via === 'fax') ?? []
  if (faxes.length === 0) return null
  const actions = faxes.map(({ id, at, from, subject }) => ({
    label: `${formatTime(at)} · ${t(from)} · ${t(subject)}`,
    async onAction() {
      draft.choose(await fetchFax(id, t.language))
      await request(readMethod, { letter: id })
    },
  }))
  return <MenuButton variant="primary" icon={Inbox} label={FROM_INBOX} actions={actions} />
}
