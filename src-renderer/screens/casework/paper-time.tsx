import type { ReactNode } from 'react'
import { DateTimeField, useIsLive, type FieldProps } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { LABELS } from './labels.ts'

const TEXT = {
  fromPaper: m('From the fax’s header or the e-mail.', 'Z nagłówka faksu lub z e-maila.'),
  orNow: m('Empty means now.', 'Puste pole oznacza teraz.'),
}

/** LIVE-4: only a rehearsal takes an empty time as now. */
export function PaperTimeField({
  label = LABELS.receivedAt,
  hint = TEXT.fromPaper,
  ...props
}: Partial<FieldProps<string | undefined>> & Pick<FieldProps<string | undefined>, 'value' | 'onChange'>): ReactNode {
  const isLive = useIsLive()
  return (
    <DateTimeField label={label} hint={isLive || props.isRequired ? hint : TEXT.orNow} isRequired={isLive} {...props} />
  )
}

/** For the {@link PaperTimeField} of a form that a code has filled in: the time is all that is left to type. */
export const afterCode = (code: object | undefined): { isRequired?: true; autoFocus?: true } =>
  code ? { isRequired: true, autoFocus: true } : {}

const IF_EARLIER = m('Without a time, it is recorded as now.', 'Bez godziny zapisze się chwila obecna.')

/** COR-4: when a paper came or was signed, for the command's `decidedAt`. The reply cannot be dated earlier. */
export function DecidedAtField(props: FieldProps<string | undefined>): ReactNode {
  return <DateTimeField {...props} hint={IF_EARLIER} />
}
