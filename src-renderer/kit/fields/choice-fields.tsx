import { useEffect, useId, useRef, useState, type ReactNode, type RefObject, type SyntheticEvent } from 'react'
import { m } from '#shared/text/message.ts'
import { classes } from '../classes.ts'
import { COMMON } from '../common.ts'
import { capitalised, useT, type Words } from '../words.ts'
import type { FieldProps } from './field.tsx'

// The platform's own controls: they are the quickest by keyboard, and type-ahead works in any language.

export interface Option<Value extends string> {
  value: Value
  label: Words
  hint?: Words
  isDisabled?: boolean
}

export interface ChoiceProps<Value extends string> extends FieldProps<NoInfer<Value> | undefined, NoInfer<Value>> {
  options: readonly Option<Value>[]
}

const MISSING = m('Choose one.', 'Dokonaj wyboru.')
const UNTICKED = m('This must be ticked.', 'To pole trzeba zaznaczyć.')

/** Replaces the browser's own bubble, and like it takes the focus to the form's first missing field. */
function useMissed(): [boolean, (event: SyntheticEvent<HTMLInputElement | HTMLSelectElement>) => void] {
  const [wasMissed, setMissed] = useState(false)
  return [
    wasMissed,
    (event) => {
      const control = event.currentTarget
      event.preventDefault()
      setMissed(true)
      if (control.form?.querySelector(':invalid:not(fieldset)') === control) control.focus()
    },
  ]
}

/** `autoFocus` acts too early for a dialog that opens over another: the one beneath takes the focus back. */
function useRefocus<Control extends HTMLElement>(autoFocus: boolean | undefined): RefObject<Control | null> {
  const control = useRef<Control>(null)
  const [isWanted] = useState(autoFocus)
  useEffect(() => {
    if (isWanted && control.current?.closest('[role=dialog]')?.contains(document.activeElement) === false)
      control.current.focus()
  }, [isWanted])
  return control
}

function Notes({ id, hint, error }: { id?: string } & Pick<FieldProps<unknown>, 'hint' | 'error'>): ReactNode {
  const t = useT()
  const words = error || hint
  return (
    words && (
      <span id={id} className={error ? 'field-error' : 'field-hint'}>
        {t(words)}
      </span>
    )
  )
}

export function SelectField<Value extends string>(props: ChoiceProps<Value> & { placeholder?: Words }): ReactNode {
  const { options, value, onChange } = props
  const t = useT()
  const id = useId()
  const [wasMissed, onMissed] = useMissed()
  const select = useRefocus<HTMLSelectElement>(props.autoFocus)
  const isChosen = options.some((option) => option.value === value)
  const error = props.error || (wasMissed && !isChosen && MISSING)
  return (
    <div className="field" data-invalid={error ? true : undefined}>
      <label htmlFor={id} className={props.hideLabel ? 'visually-hidden' : 'field-label'}>
        {t(props.label)}
      </label>
      <select
        ref={select}
        id={id}
        className="input"
        value={isChosen ? value : ''}
        required={props.isRequired}
        disabled={props.isDisabled}
        autoFocus={props.autoFocus}
        aria-describedby={error || props.hint ? `${id}-notes` : undefined}
        onInvalid={onMissed}
        onChange={(event) => {
          const chosen = options.find((option) => option.value === event.target.value)
          if (chosen) onChange(chosen.value)
        }}
      >
        {!isChosen && <option value="">{t(props.placeholder ?? COMMON.choose)}</option>}
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.isDisabled}>
            {typeof option.label === 'string' ? option.label : capitalised(t(option.label))}
          </option>
        ))}
      </select>
      <Notes id={`${id}-notes`} hint={props.hint} error={error} />
    </div>
  )
}

interface GroupProps<Value extends string> extends Omit<ChoiceProps<Value>, 'value' | 'onChange'> {
  /** `segments` is a compact bar, for a few short options. */
  layout?: 'column' | 'row' | 'segments'
}

interface Ticks<Value> {
  type: 'radio' | 'checkbox'
  ticked: readonly Value[]
  onTick: (value: Value) => void
}

function Group<Value extends string>(props: GroupProps<Value> & Ticks<Value>): ReactNode {
  const { options, layout = 'column', type, ticked, onTick } = props
  const t = useT()
  const name = useId()
  const [wasMissed, onMissed] = useMissed()
  const input = useRefocus<HTMLInputElement>(props.autoFocus)
  const first = ticked[0] ?? options[0]?.value
  return (
    <fieldset className="field" disabled={props.isDisabled}>
      <legend className={props.hideLabel ? 'visually-hidden' : 'field-label'}>{t(props.label)}</legend>
      <div className={`choices choices-${layout}`}>
        {options.map((option) => (
          <label key={option.value} className="choice">
            <input
              ref={option.value === first ? input : undefined}
              type={type}
              name={name}
              checked={ticked.includes(option.value)}
              required={props.isRequired && ticked.length === 0}
              disabled={option.isDisabled}
              autoFocus={props.autoFocus && option.value === first}
              onChange={() => onTick(option.value)}
              onInvalid={onMissed}
            />
            <span>
              {typeof option.label === 'string' ? option.label : capitalised(t(option.label))}
              {option.hint && <small>{t(option.hint)}</small>}
            </span>
          </label>
        ))}
      </div>
      <Notes hint={props.hint} error={props.error || (wasMissed && ticked.length === 0 && MISSING)} />
    </fieldset>
  )
}

export function RadioField<Value extends string>({
  value,
  onChange,
  ...props
}: ChoiceProps<Value> & GroupProps<Value>): ReactNode {
  return <Group {...props} type="radio" ticked={value === undefined ? [] : [value]} onTick={onChange} />
}

/** Any number of the options, kept in the options' order. */
export function CheckboxGroupField<Value extends string>({
  value,
  onChange,
  ...props
}: GroupProps<Value> & FieldProps<readonly NoInfer<Value>[], NoInfer<Value>[]>): ReactNode {
  const all = props.options.map((option) => option.value)
  const toggle = (toggled: Value): void => onChange(all.filter((one) => value.includes(one) !== (one === toggled)))
  return <Group {...props} type="checkbox" ticked={value} onTick={toggle} />
}

export function CheckboxField(props: FieldProps<boolean>): ReactNode {
  const t = useT()
  const [wasMissed, onMissed] = useMissed()
  const input = useRefocus<HTMLInputElement>(props.autoFocus)
  return (
    <div className="field">
      <label className="choice">
        <input
          ref={input}
          type="checkbox"
          checked={props.value}
          required={props.isRequired}
          disabled={props.isDisabled}
          autoFocus={props.autoFocus}
          onChange={(event) => props.onChange(event.target.checked)}
          onInvalid={onMissed}
        />
        <span className={classes(props.hideLabel && 'visually-hidden')}>
          {t(props.label)}
          {props.hint && <small>{t(props.hint)}</small>}
        </span>
      </label>
      <Notes error={props.error || (wasMissed && !props.value && UNTICKED)} />
    </div>
  )
}
