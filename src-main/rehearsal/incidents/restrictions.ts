import type { Instrument, State } from '#main/engine/state/state.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { Validity } from '#shared/vocabulary.ts'

const allows = ({ restriction }: Instrument, validity: Validity): boolean =>
  restriction?.validities?.includes(validity) ?? true

/** HALT-7: a validity that is still allowed, needs no end of its own, and leaves an order in the book. */
export const restingValidity = (instrument: Instrument): Validity | undefined =>
  (['day', 'expiry', 'phase'] as const).find(
    (validity) => instrument.rules.validities[validity] && allows(instrument, validity),
  )

/** An incident's orders, cut to what a restriction lets through. Each is looked at as its turn comes. */
export function* withinRestrictions(state: State, commands: Iterable<CommandInput>): Generator<CommandInput> {
  for (const command of commands) {
    const instrument = command.cmd === 'order.place' ? state.instruments.get(command.instrument) : undefined
    if (command.cmd !== 'order.place' || !instrument?.restriction) {
      yield command
      continue
    }
    const quantity = Math.min(command.quantity, instrument.restriction.maxQuantity ?? Infinity)
    yield allows(instrument, command.validity ?? 'day')
      ? { ...command, quantity }
      : { ...command, quantity, validity: restingValidity(instrument), until: undefined }
  }
}
