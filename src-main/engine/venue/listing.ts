import { listableCodes, standing, type Rules } from '#shared/amendments/in-force.ts'
import { resolutionsOf } from '#shared/amendments/words.ts'
import type { CommandOf } from '#shared/commands/index.ts'
import type { AddedCode } from '#shared/records/amendments.ts'
import { lastDeliveryDay, MONTHS_IN } from '#shared/records/contracts.ts'
import type { Contract, Listing } from '#shared/records/venue.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import type { Rulebook } from '#shared/rulebooks/rulebook.ts'
import { addDays, addMonths, HOUR, startOfDay, type IsoDate } from '#shared/time.ts'
import { RULEBOOK_IDS, type RulebookId } from '#shared/vocabulary.ts'
import { rulesOf } from '../amendments/terms.ts'
import { refuse } from '../refuse.ts'
import { instrumentOf, refuseDuplicate } from '../state/lookup.ts'
import type { State } from '../state/state.ts'
import { expectSession } from '../trading/sessions.ts'
import type { Handlers } from '../turn.ts'

/** PUB-1. A code has its index under any rulebook, one that lists no codes included. */
function indexNameOf(inForce: Rules, rulebook: RulebookId, code: string): string | null {
  const added = [rulebook, ...RULEBOOK_IDS].flatMap((id) => inForce[id].codes?.value ?? [])
  const named = added.find((each) => each.code === code && each.indexName !== undefined)?.indexName
  if (named !== undefined) return named
  const listable = Object.values(RULEBOOKS).flatMap(({ ownCodes }) => ownCodes ?? [])
  const known = listable.find(({ pattern }) => pattern.test(code))
  return known ? code.replace(known.pattern, known.indexName) : null
}

function contractIn({ tenor, delivery, reference }: CommandOf<'instrument.list'>, rules: Rulebook): Contract | null {
  const fields = Object.entries({ tenor, delivery, reference })
  if (rules.product === 'certificates') {
    for (const [field, value] of fields) if (value !== undefined) refuse('field-not-here', { field })
    return null
  }
  if (!tenor || !delivery || !reference)
    refuse('field-missing', { field: fields.find(([, value]) => !value)?.[0] ?? '' })
  if (!delivery.endsWith('-01') || (Number(delivery.slice(5, 7)) - 1) % MONTHS_IN[tenor] !== 0) {
    refuse('delivery-misplaced', { date: { date: delivery }, tenor: { term: `tenor.${tenor}` } }, rules.id)
  }
  const hours = (startOfDay(addMonths(delivery, MONTHS_IN[tenor])) - startOfDay(delivery)) / HOUR
  return { tenor, delivery, hours, firstReferencePrice: reference }
}

/** INS-1 */
export function usualLastDay(code: string, rules: Rulebook, contract: Contract | null): IsoDate | null {
  if (contract) return contract.tenor === 'month' ? lastDeliveryDay(contract) : addDays(contract.delivery, -1)
  return rules.ownCodes?.find(({ pattern }) => pattern.test(code))?.lastDay?.(code) ?? null
}

/** INS-1 */
function requireListable(state: State, code: string, { id, ownCodes }: Rulebook): void {
  const inForce = rulesOf(state, state.today)
  const listable = listableCodes(inForce, id)
  const isAdded = (codes: readonly AddedCode[] = []): boolean => codes.some((each) => each.code === code)
  if (!listable || ownCodes?.some(({ pattern }) => pattern.test(code)) || isAdded(inForce[id].codes?.value)) return
  const source = standing(state.amendments).find(({ rulebook, set }) => rulebook === id && isAdded(set.codes))
  if (source) refuse('code-not-yet', { code, from: { date: source.from }, ...resolutionsOf({ source }) }, id)
  const codes = listable.map(({ shownAs }) => shownAs).join(', ')
  refuse('code-not-listable', { code, codes, ...resolutionsOf(...listable) }, id)
}

export const departure = ({ lastDay }: Listing, usual: IsoDate | null): { usualLastDay?: IsoDate | null } =>
  lastDay === usual ? {} : { usualLastDay: usual }

export const listingHandlers: Handlers<'instrument.list'> = {
  'instrument.list'(turn, command) {
    const { code, rulebook } = command
    const rules = RULEBOOKS[rulebook]
    const contract = contractIn(command, rules)
    requireListable(turn.state, code, rules)
    const lastDay = usualLastDay(code, rules, contract)
    if (turn.state.instruments.has(code)) refuseDuplicate('thing.instrument', code)
    const { market, unit } = rules
    const listing = {
      code,
      rulebook,
      market,
      unit,
      lastDay: command.lastDay ?? lastDay,
      indexName: indexNameOf(rulesOf(turn.state, turn.state.today), rulebook, code),
      contract,
    }
    turn.emit({ type: 'instrument.listed', at: turn.now, listing, ...departure(listing, lastDay) })
    expectSession(turn, instrumentOf(turn.state, code))
  },
}
