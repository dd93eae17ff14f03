import type { ReactNode } from 'react'
import { DateTimeField, type FieldProps } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'

const IF_EARLIER = m('Without a time, it is recorded as now.', 'Bez godziny zapisze się chwila obecna.')

/** COR-4: when a paper came or was signed, for the command's `decidedAt`. The reply cannot be dated earlier. */
export function DecidedAtField(props: FieldProps<string | undefined>): ReactNode {
  return <DateTimeField {...props} hint={IF_EARLIER} />
}
