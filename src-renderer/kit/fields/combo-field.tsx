import { ChevronDown } from 'lucide-react'
import { use, useEffect, type KeyboardEvent, type ReactNode, type SyntheticEvent } from 'react'
import {
  Button,
  ComboBox,
  ComboBoxStateContext,
  Group,
  Input,
  ListBox,
  ListBoxItem,
  Popover,
} from 'react-aria-components'
import { m } from '#shared/text/message.ts'
import { searchFor } from '#shared/text/search.ts'
import { useT, type Words } from '../words.ts'
import { FieldFrame, type FieldProps } from './field.tsx'

export interface ComboOption {
  value: string
  label: string
  /** Shown beside the label, and searched too. */
  detail?: string
}

export interface ComboFieldProps extends FieldProps<string | undefined> {
  options: readonly ComboOption[]
  placeholder?: Words
}

/** Keeps the first match in focus while typing, so that Tab or Enter takes it. */
function FocusFirstMatch(): ReactNode {
  const state = use(ComboBoxStateContext)
  useEffect(() => {
    if (!state?.isOpen || state.inputValue === '' || state.selectionManager.focusedKey !== null) return
    const first = state.collection.getFirstKey()
    const chosen = state.selectionManager.firstSelectedKey
    const isUntouched = chosen !== null && state.collection.getItem(chosen)?.textValue === state.inputValue
    if (first !== null) state.selectionManager.setFocusedKey(isUntouched ? chosen : first)
  })
  return null
}

function matchesAmong(options: readonly ComboOption[], typed: string): ComboOption[] {
  // An exact code wins over names that contain the same letters.
  const code = typed.trim().toLowerCase()
  const coded = options.filter((option) => option.value.toLowerCase().startsWith(code))
  if (coded.length === 1 && coded[0]?.value.length === code.length) return coded
  const matches = searchFor(typed)
  return options.filter(({ label, detail = '' }) => matches(`${label} ${detail}`))
}

/** One of many, found by typing any part of its label or detail. */
export function ComboField({ options, value, onChange, placeholder, ...props }: ComboFieldProps): ReactNode {
  const t = useT()
  const isMatch = (label: string, typed: string): boolean =>
    matchesAmong(options, typed).some((option) => option.label === label)

  /** A quick typist can leave the field before its list has caught up; the only match is then taken all the same. */
  function takeOnlyMatch({ target }: SyntheticEvent): boolean {
    if (!(target instanceof HTMLInputElement) || target.value.trim() === '') return false
    if (options.some((option) => option.value === value && option.label === target.value)) return false
    const [only, ...others] = matchesAmong(options, target.value)
    if (!only || others.length > 0 || only.value === value) return false
    onChange(only.value)
    return true
  }

  function onKeyDownCapture(event: KeyboardEvent): void {
    if ((event.key !== 'Tab' && event.key !== 'Enter') || !takeOnlyMatch(event)) return
    event.stopPropagation()
    if (event.key === 'Enter') event.preventDefault()
  }

  return (
    <ComboBox
      className="field"
      value={value ?? null}
      onChange={(key) => onChange(key === null ? undefined : String(key))}
      // React Aria fills in the first value's label only while the field has no focus.
      defaultInputValue={options.find((option) => option.value === value)?.label}
      defaultFilter={isMatch}
      allowsEmptyCollection
      isRequired={props.isRequired}
      isDisabled={props.isDisabled}
      isInvalid={props.error ? true : undefined}
    >
      <FieldFrame {...props}>
        <Group className="input input-group" onKeyDownCapture={onKeyDownCapture} onBlurCapture={takeOnlyMatch}>
          <Input autoFocus={props.autoFocus} placeholder={placeholder && t(placeholder)} />
          <Button aria-label={t(m('Show the list', 'Pokaż listę'))} aria-labelledby="">
            <ChevronDown />
          </Button>
        </Group>
      </FieldFrame>
      <FocusFirstMatch />
      <Popover className="popover popover-wide" offset={4} placement="bottom start">
        <ListBox
          className="options"
          renderEmptyState={() => <p className="option muted">{t(m('Nothing matches.', 'Brak wyników.'))}</p>}
        >
          {options.map((option) => (
            <ListBoxItem key={option.value} id={option.value} className="option" textValue={option.label}>
              <span className="truncate">{option.label}</span>
              {option.detail && <small>{option.detail}</small>}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </ComboBox>
  )
}
