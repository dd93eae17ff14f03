import { ChevronDown, type LucideIcon } from 'lucide-react'
import { useRef, useState, type ReactNode } from 'react'
import {
  Button as AriaButton,
  Menu,
  MenuItem,
  MenuTrigger,
  Popover,
  Tooltip,
  TooltipTrigger,
} from 'react-aria-components'
import { classes } from './classes.ts'
import { isSecondClick } from './double-click.ts'
import { toastProblem } from './toast.tsx'
import { useT, type Words } from './words.ts'
import { IfWritable, useIsWritable } from './writable.ts'

interface Look {
  /** `danger` is for what halts trading or cannot be undone. */
  variant?: 'plain' | 'primary' | 'danger' | 'quiet'
  small?: boolean
  icon?: LucideIcon
  /** The button's words, unless it has children. */
  label?: Words
  /** Shows only the icon; the label becomes its name and tooltip. */
  iconOnly?: boolean
  /** It leads to changing the record, so it is not drawn where that cannot be done. */
  writes?: boolean
  className?: string
  children?: ReactNode
}

export interface ButtonProps extends Look {
  /** While a returned promise runs the button is busy; if it fails, a toast says why. */
  onPress?: () => unknown
  type?: 'button' | 'submit'
  isDisabled?: boolean
  isPending?: boolean
  /** Not ready yet: the caller explains an early press. It is not greyed out, which would flicker. */
  isEarly?: boolean
  /** For a toggle. */
  isPressed?: boolean
  /** Only shown: the key is bound elsewhere. */
  shortcut?: string
  'aria-label'?: string
}

const classOf = ({ variant = 'plain', small, iconOnly, className }: Look): string =>
  classes('button', `button-${variant}`, small && 'button-small', iconOnly && 'button-icon', className)

export function Button(props: ButtonProps): ReactNode {
  const button = <PlainButton {...props} />
  return props.writes ? <IfWritable>{button}</IfWritable> : button
}

function PlainButton(props: ButtonProps): ReactNode {
  const { icon: Icon, label, iconOnly, shortcut, onPress, children } = props
  const t = useT()
  const [isBusy, setBusy] = useState(false)
  const isPending = isBusy || props.isPending
  const words = label && t(label)
  // Only an icon that acts at once, such as "next day", is meant to be pressed in quick succession.
  const steppedAs = useRef<string>(undefined)
  function press(): void {
    if (isPending || (isSecondClick() && (words === undefined || steppedAs.current !== words))) return
    const work = onPress?.()
    steppedAs.current = iconOnly && !(work instanceof Promise) ? words : undefined
    if (!(work instanceof Promise)) return
    setBusy(true)
    void work.catch(toastProblem).finally(() => setBusy(false))
  }
  const button = (
    <AriaButton
      className={classOf(props)}
      type={isPending ? 'button' : props.type}
      isDisabled={props.isDisabled}
      // React Aria's own `isPending` leaves an announcement that points at the button after its dialog has gone.
      aria-disabled={isPending || props.isEarly || undefined}
      data-busy={isPending || undefined}
      aria-label={props['aria-label'] ?? (iconOnly ? words : undefined)}
      aria-pressed={props.isPressed}
      onPress={press}
    >
      {Icon && <Icon />}
      {!iconOnly && (children ?? words)}
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </AriaButton>
  )
  if (!iconOnly) return button
  return (
    <TooltipTrigger delay={500}>
      {button}
      <Tooltip className="tooltip" offset={6}>
        {words}
      </Tooltip>
    </TooltipTrigger>
  )
}

/** A link that looks like a button. */
export function LinkButton(props: Omit<Look, 'iconOnly'> & { href: string }): ReactNode {
  const { icon: Icon, label, href, children } = props
  const t = useT()
  const link = (
    <a className={classOf(props)} href={href}>
      {Icon && <Icon />}
      {children ?? (label && t(label))}
    </a>
  )
  return props.writes ? <IfWritable>{link}</IfWritable> : link
}

export interface MenuAction {
  label: Words
  icon?: LucideIcon
  isDisabled?: boolean
  writes?: boolean
  onAction: () => unknown
}

interface MenuButtonProps extends Look {
  actions: readonly (MenuAction | false | null)[]
}

export function MenuButton({ actions, writes, ...look }: MenuButtonProps): ReactNode {
  const t = useT()
  const isWritable = useIsWritable()
  const offered = actions.filter((action) => !!action).filter((action) => isWritable || !(writes || action.writes))
  if (offered.length === 0) return null
  return (
    <MenuTrigger>
      <Button {...look}>
        {look.children ?? (look.label && t(look.label))}
        <ChevronDown />
      </Button>
      <Popover className="popover" placement="bottom end" offset={4}>
        <Menu className="options">
          {offered.map((action, index) => (
            <MenuItem
              key={index}
              className="option"
              textValue={t(action.label)}
              isDisabled={action.isDisabled}
              onAction={() => void Promise.resolve(action.onAction()).catch(toastProblem)}
            >
              {action.icon && <action.icon />}
              {t(action.label)}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  )
}
