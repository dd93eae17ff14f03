import { useState, type ReactNode } from 'react'
import { Button, Callout, Stack, useForm, useT, type FormState } from '#renderer/kit/index.ts'
import type { Amount } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import type { Unit } from '#shared/vocabulary.ts'

const TEXT = {
  moved: m(
    'The order has changed since you opened this: {remaining} is left, not {seen}.',
    'Zlecenie zmieniło się od otwarcia tego okna: pozostaje {remaining}, a nie {seen}.',
  ),
  again: m('Start from what is left', 'Zacznij od pozostałej ilości'),
}

interface Terms {
  quantity?: number
  price?: Amount
}

interface OrderChange {
  form: FormState<Terms>
  /** The fields of `order.modify`. */
  change: Terms & { seenRemaining?: number }
  /** Says that the order has traded meanwhile. */
  warning: ReactNode
}

/** ORD-8. A quantity goes out with the remainder that it was typed against, so that a trade cannot turn a cut into a rise. */
export function useOrderChange(
  opened: { remaining: number; price: Amount | undefined },
  remainingNow: number | undefined,
  unit: Unit = 'MWh',
): OrderChange {
  const t = useT()
  const [seen, setSeen] = useState(opened.remaining)
  const form = useForm<Terms>({ quantity: opened.remaining, price: opened.price })
  const { quantity, price } = form.values
  function startFrom(remaining: number): void {
    setSeen(remaining)
    form.set({ quantity: remaining })
  }
  return {
    form,
    change: quantity === seen && price !== undefined ? { price } : { quantity, price, seenRemaining: seen },
    warning: remainingNow !== undefined && remainingNow !== seen && (
      <Callout tone="warning">
        <Stack tight>
          <p role="status">
            {t(TEXT.moved, { remaining: { quantity: remainingNow, unit }, seen: { quantity: seen, unit } })}
          </p>
          <div>
            <Button small label={TEXT.again} onPress={() => startFrom(remainingNow)} />
          </div>
        </Stack>
      </Callout>
    ),
  }
}
