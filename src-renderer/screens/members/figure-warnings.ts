import type { Warning, Translator } from '#renderer/kit/index.ts'
import { isFarFrom } from '#shared/improbable.ts'
import { amountInGrosze, type Amount } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import type { Unit } from '#shared/vocabulary.ts'

const TEXT = {
  limit: m(
    'The limit of {member} would go from {now} to {typed} PLN.',
    'Limit {member} zmieni się z {now} na {typed} zł.',
  ),
  holding: m(
    'The holding of {member} in {instrument} would go from {now} to {typed}.',
    'Stan posiadania {member} w {instrument}: teraz {now}, po zmianie {typed}.',
  ),
}

export function checkLimit(t: Translator, member: string, typed: Amount, now: Amount): Warning {
  const values = { member, typed: { money: typed }, now: { money: now } }
  return isFarFrom(amountInGrosze(typed), amountInGrosze(now)) && t(TEXT.limit, values)
}

/** Rights typed as MWh or toe are a thousandfold error. */
export function checkHolding(
  t: Translator,
  { member, instrument, quantity }: { member: string; instrument: string; quantity: number },
  now: number,
  unit: Unit,
): Warning {
  const values = { member, instrument, typed: { quantity, unit }, now: { quantity: now, unit } }
  return isFarFrom(quantity, now) && t(TEXT.holding, values)
}
