import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react'
import { Input, TextField } from 'react-aria-components'
import { m } from '#shared/text/message.ts'
import { classes } from '../classes.ts'
import { useT, type Words } from '../words.ts'
import { FieldFrame, type FieldProps } from './field.tsx'
import { faultOfFigure } from './typed.ts'
import { useReportUnreadable } from './unreadable.ts'

/** A field that is empty, or cannot be read, holds `undefined`, so that its value can go straight into a command. */
export type ParsedProps<Value> = FieldProps<Value | undefined>

interface ParsedFieldProps<Value> extends ParsedProps<Value> {
  read: (text: string) => Value | null
  print: (value: Value) => string
  /** Said when the text cannot be read. Such a field stops its form from being sent, even if it is optional. */
  expected: Words
  placeholder?: Words
  suffix?: Words
  isFigure?: boolean
  /** Text that is left as typed, since it says more than the value (a unit, say). It is read again when `read` changes. */
  keeps?: (text: string) => boolean
}

const FAULTS = {
  negative: m('This cannot be negative.', 'Ta liczba nie może być ujemna.'),
  huge: m('This number is too large.', 'Ta liczba jest za duża.'),
}

/** Keeps the text as typed while it is being typed, and tidies it on leaving. */
export function ParsedField<Value extends string | number>(props: ParsedFieldProps<Value>): ReactNode {
  const { value, onChange, read, print, expected, placeholder, suffix, isFigure } = props
  const t = useT()
  const input = useRef<HTMLInputElement>(null)
  const [draft, setDraft] = useState<{ text: string; value: Value | undefined } | null>(null)
  const isDraftCurrent = draft !== null && draft.value === value
  const text = isDraftCurrent ? draft.text : value === undefined ? '' : print(value)
  const [seen, setSeen] = useState(value)
  if (seen !== value) {
    setSeen(value)
    if (!isDraftCurrent) setDraft(null)
  }
  function take(typed: string): void {
    const taken = read(typed) ?? undefined
    setDraft({ text: typed, value: taken })
    onChange(taken)
  }
  const readsOtherwise = isDraftCurrent && (read(text) ?? undefined) !== value
  const readAgain = useEffectEvent(() => {
    take(text)
    // React Aria validates again on this event.
    input.current?.dispatchEvent(new Event('change'))
  })
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- the form's value must follow too
    if (readsOtherwise) readAgain()
  }, [readsOtherwise])
  const isUnreadable = (typed: string): boolean => typed.trim() !== '' && read(typed) === null
  useReportUnreadable(!props.isDisabled && isUnreadable(text))
  function explain(typed: string): string {
    const fault = isFigure && faultOfFigure(typed)
    return t(fault ? FAULTS[fault] : expected)
  }
  const namesItsUnit = isFigure && value !== undefined && /\p{L}/u.test(text)
  return (
    <TextField
      className="field"
      value={text}
      onChange={take}
      onBlur={() => value !== undefined && !props.keeps?.(text) && setDraft(null)}
      validate={(typed) => (isUnreadable(typed) ? explain(typed) : null)}
      autoComplete="off"
      isRequired={props.isRequired}
      isDisabled={props.isDisabled}
      isInvalid={props.error ? true : undefined}
      autoFocus={props.autoFocus}
    >
      <FieldFrame {...props} value={text}>
        <div className="input input-group">
          <Input ref={input} className={classes(isFigure && 'right')} placeholder={placeholder && t(placeholder)} />
          {suffix && !namesItsUnit && <span className="unit">{t(suffix)}</span>}
        </div>
      </FieldFrame>
    </TextField>
  )
}
