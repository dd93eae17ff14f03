import type { State } from '#main/engine/state/state.ts'
import { inBothLanguages, joined } from '#shared/story/phrases.ts'
import { tellCommand } from '#shared/story/index.ts'
import { nameField } from '#shared/text/field-names.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { TERMS, type Term } from '#shared/text/terms.ts'
import { formatValue, sentence, type Value } from '#shared/text/translate.ts'
import { dateOf, printTimeOfDay } from '#shared/time.ts'
import { TIMES, type Difference } from '../world/differences.ts'
import type { Entry } from '../world/entries.ts'
import { nameOf } from '../world/scene.ts'

const TEXT = {
  whose: m('{what} ({who})', '{what} ({who})'),
  difference: m('“{field}” recorded as {recorded}, not {sent}', 'w polu „{field}” zapisano {recorded} zamiast {sent}'),
  added: m('“{field}” recorded as {recorded}, though none was given', 'w polu „{field}” dopisano {recorded}'),
  leftOut: m('“{field}” left empty, not {sent}', 'pole „{field}” zostało puste, a powinno być: {sent}'),
  yes: m('“yes”', '„tak”'),
  no: m('“no”', '„nie”'),
}

const MEMBERS = new Set(['member', 'issuer', 'seller', 'buyer'])
const TERM_GROUPS: Partial<Record<string, string>> = { validities: 'validity' }
const isTerm = (key: string): key is Term => Object.hasOwn(TERMS, key)

/** The command's name, and the member that it is about. */
export function tellEntry({ cmd, fields }: Entry, state: State): Sentence {
  const member = fields.issuer ?? fields.member
  const what = tellCommand({ cmd })
  return typeof member === 'string' ? sentence(TEXT.whose, { what, who: nameOf(state, { member }) }) : what
}

function valueOf(field: string, value: unknown, entry: Entry, state: State): Value {
  if (Array.isArray(value)) {
    const each = value.map((item) => valueOf(field, item, entry, state))
    return joined(
      each.map((item) => inBothLanguages((language) => formatValue(language, item))),
      ', ',
    )
  }
  if (typeof value === 'boolean') return sentence(value ? TEXT.yes : TEXT.no)
  if (typeof value === 'number') {
    const unit = state.instruments.get(String(entry.fields.instrument))?.rules.unit
    if (TIMES.has(field)) return dateOf(value) === dateOf(entry.at) ? { time: value } : { dateTime: value }
    if (field === 'start' || field === 'end') return printTimeOfDay(value).slice(0, 5)
    if (field === 'price' || field === 'reference') return { money: value }
    return field === 'quantity' && unit ? { quantity: value, unit } : String(value)
  }
  if (typeof value !== 'string') return JSON.stringify(value)
  if (MEMBERS.has(field)) return nameOf(state, { member: value })
  if (field === 'date') return { date: value }
  const term = `${TERM_GROUPS[field] ?? field}.${value}`
  return isTerm(term) && field !== 'market' ? { term } : value
}

export function tellDifference({ field, recorded, sent }: Difference, entry: Entry, state: State): Sentence {
  const name = nameField(field)
  const shown = (value: unknown): Value => (value === undefined ? '' : valueOf(field, value, entry, state))
  return sentence(recorded === undefined ? TEXT.leftOut : sent === undefined ? TEXT.added : TEXT.difference, {
    field: name ? sentence(name) : field,
    recorded: shown(recorded),
    sent: shown(sent),
  })
}
