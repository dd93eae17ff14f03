import { ChevronDown } from 'lucide-react'
import { use, useEffect, type ReactNode } from 'react'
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

/** One of many, found by typing any part of its label or detail. */
export function ComboField({ options, value, onChange, placeholder, ...props }: ComboFieldProps): ReactNode {
  const t = useT()
  function isMatch(label: string, typed: string): boolean {
    // A code typed in full means its owner, even if another name holds the same letters.
    const code = typed.trim().toLowerCase()
    const named = options.find((option) => option.value.toLowerCase() === code)
    const isAlsoPrefix =
      named && options.some((option) => option !== named && option.value.toLowerCase().startsWith(code))
    if (named && !isAlsoPrefix) return named.label === label
    const matches = searchFor(typed)
    return options.some((option) => option.label === label && matches(`${label} ${option.detail ?? ''}`))
  }
  return (
    <ComboBox
      className="field"
      value={value ?? null}
      onChange={(key) => onChange(key === null ? undefined : String(key))}
      defaultFilter={isMatch}
      allowsEmptyCollection
      isRequired={props.isRequired}
      isDisabled={props.isDisabled}
      isInvalid={props.error ? true : undefined}
    >
      <FieldFrame {...props}>
        <Group className="input input-group">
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
