import { Search } from 'lucide-react'
import type { KeyboardEvent, ReactNode } from 'react'
import { SearchField as AriaSearchField, TextField as AriaTextField, Input, TextArea } from 'react-aria-components'
import { useT, type Words } from '../words.ts'
import { FieldFrame, MISSING, type FieldProps } from './field.tsx'

interface TextFieldProps extends FieldProps<string> {
  placeholder?: Words
  type?: 'text' | 'password' | 'email' | 'tel'
  autoComplete?: string
  maxLength?: number
  /** Why the text cannot be taken, which stops its form from being sent. */
  faultIn?: (text: string) => Words | null
  onBlur?: () => void
}

function TextFrame({ children, ...props }: TextFieldProps & { children: ReactNode }): ReactNode {
  const t = useT()
  return (
    <AriaTextField
      className="field"
      value={props.value}
      onChange={props.onChange}
      type={props.type}
      autoComplete={props.autoComplete ?? 'off'}
      maxLength={props.maxLength}
      isRequired={props.isRequired}
      isDisabled={props.isDisabled}
      isInvalid={props.error ? true : undefined}
      autoFocus={props.autoFocus}
      onBlur={props.onBlur}
      validate={(text) => {
        const fault =
          props.isRequired && props.type !== 'password' && /^\s+$/.test(text) ? MISSING : props.faultIn?.(text)
        return fault ? t(fault) : null
      }}
    >
      <FieldFrame {...props}>{children}</FieldFrame>
    </AriaTextField>
  )
}

export function TextField(props: TextFieldProps): ReactNode {
  const t = useT()
  return (
    <TextFrame {...props}>
      <Input className="input" placeholder={props.placeholder && t(props.placeholder)} />
    </TextFrame>
  )
}

function submitOnCtrlEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) event.currentTarget.form?.requestSubmit()
}

export function TextAreaField({ rows = 3, ...props }: TextFieldProps & { rows?: number }): ReactNode {
  const t = useT()
  return (
    <TextFrame {...props}>
      <TextArea
        className="input"
        rows={rows}
        placeholder={props.placeholder && t(props.placeholder)}
        onKeyDown={submitOnCtrlEnter}
      />
    </TextFrame>
  )
}

/** A filter above a list. Its label is also its placeholder. */
export function SearchField({
  label,
  ...props
}: Pick<FieldProps<string>, 'label' | 'value' | 'onChange' | 'autoFocus'>): ReactNode {
  const t = useT()
  return (
    <AriaSearchField className="search-field" aria-label={t(label)} {...props}>
      <Search />
      <Input className="input" placeholder={t(label)} />
    </AriaSearchField>
  )
}
