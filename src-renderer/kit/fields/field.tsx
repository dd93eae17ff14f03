import type { ReactNode } from 'react'
import { FieldError, Label, Text } from 'react-aria-components'
import { m } from '#shared/text/message.ts'
import { useT, type Words } from '../words.ts'

export interface FieldProps<Value, Changed = Value> {
  label: Words
  value: Value
  onChange: (value: Changed) => void
  /** Quiet words under the field. */
  hint?: Words
  /** Marks the field as wrong, and says why. */
  error?: Words | null | false
  isRequired?: boolean
  isDisabled?: boolean
  autoFocus?: boolean
  /** Only screen readers get the label, as in a toolbar. */
  hideLabel?: boolean
}

export const MISSING = m('Fill this in.', 'Wypełnij to pole.')

type FrameProps = Pick<FieldProps<unknown>, 'label' | 'hint' | 'error' | 'hideLabel'> & {
  value?: unknown
  children: ReactNode
}

/** The label, hint and error around an input. The browser's own messages follow its language, so ours replace them. */
export function FieldFrame({ label, hint, error, hideLabel, value, children }: FrameProps): ReactNode {
  const t = useT()
  // React Aria keeps its validation result until the field is left, and in place of null would show the browser's words.
  const missing = value === undefined || value === '' ? t(MISSING) : ''
  return (
    <>
      <Label className={hideLabel ? 'visually-hidden' : 'field-label'}>{t(label)}</Label>
      {children}
      <FieldError className="field-error">
        {({ validationDetails, validationErrors }) =>
          error ? t(error) : validationDetails.valueMissing ? missing : validationErrors.join(' ')
        }
      </FieldError>
      {hint && (
        <Text slot="description" className="field-hint">
          {t(hint)}
        </Text>
      )}
    </>
  )
}
