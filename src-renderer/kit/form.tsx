import type { ReactNode } from 'react'
import { Form as AriaForm, type FormProps } from 'react-aria-components'

/** Calls `onSubmit` once every field is valid. The fields stand one under another, unless a class says otherwise. */
export function Form({ onSubmit, ...props }: Omit<FormProps, 'onSubmit'> & { onSubmit: () => void }): ReactNode {
  return (
    <AriaForm
      className="stack"
      {...props}
      onSubmit={(event) => {
        event.preventDefault()
        event.stopPropagation()
        onSubmit()
      }}
    />
  )
}
