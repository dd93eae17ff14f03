import { useState } from 'react'

export interface FormState<Values> {
  values: Values
  set: (change: Partial<Values>) => void
  /** Spread it on a field: `<TextField label={…} {...form.field('reason')} />`. */
  field: <Name extends keyof Values>(name: Name) => { value: Values[Name]; onChange: (value: Values[Name]) => void }
  reset: () => void
}

/** What is typed into a form. No update from the venue touches it. */
export function useForm<Values extends object>(initial: Values): FormState<Values> {
  const [values, setValues] = useState(initial)
  return {
    values,
    set: (change) => setValues((before) => ({ ...before, ...change })),
    field: (name) => ({
      value: values[name],
      onChange: (value) => setValues((before) => ({ ...before, [name]: value })),
    }),
    reset: () => setValues(initial),
  }
}
