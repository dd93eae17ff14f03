import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react'
import { Form as AriaForm, type FormProps } from 'react-aria-components'

/**
 * A field's error goes as soon as it is corrected. React Aria would keep it until the field is left, and the form would
 * then move its button from under the click.
 */
function clearIfCorrected({ target }: SyntheticEvent): void {
  if (!(target instanceof HTMLInputElement) || target.ariaInvalid !== 'true') return
  // The new text's validity is known once React has drawn it. React Aria validates again on this event.
  queueMicrotask(() => target.validity.valid && target.dispatchEvent(new Event('change')))
}

/** An Enter that is held down sends the form once. */
function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.repeat && !(event.target instanceof HTMLTextAreaElement)) event.preventDefault()
}

/** Calls `onSubmit` once every field is valid. The fields stand one under another, unless a class says otherwise. */
export function Form({ onSubmit, ...props }: Omit<FormProps, 'onSubmit'> & { onSubmit: () => void }): ReactNode {
  return (
    <AriaForm
      className="stack"
      {...props}
      render={(form) => <form {...form} onInput={clearIfCorrected} onKeyDownCapture={ignoreHeldEnter} />}
      onSubmit={(event) => {
        event.preventDefault()
        event.stopPropagation()
        onSubmit()
      }}
    />
  )
}
