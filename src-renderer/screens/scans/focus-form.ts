/** For a button that is about to go: the keyboard moves to the first field that lacks something, in the dialog in front. */
export function focusForm(): void {
  const dialog = [...document.querySelectorAll('[role=dialog]:has(.decision)')].at(-1)
  const fields = dialog?.querySelector('.decision > div:last-of-type')
  // A form that began anew has chosen its own field.
  if (fields?.querySelector('input:focus')) return
  const field = fields?.querySelector<HTMLElement>('input:invalid') ?? fields?.querySelector('input')
  field?.focus()
}
