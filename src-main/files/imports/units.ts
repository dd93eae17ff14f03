import { folded } from '../tables/sheet.ts'

export type Measure = 'money' | 'price' | 'quantity'

/** What a text says of figures. A `thousand` is MWh or toe, each of which is a thousand rights. */
export type Unit =
  | 'zloty'
  | 'currency'
  | 'money-multiple'
  | 'per-other'
  | 'rights'
  | 'thousand'
  | 'energy'
  | 'quantity-multiple'
  | 'percent'

const CURRENCY_CODES = 'eur|usd|gbp|chf|czk|kc|sek|nok|dkk|huf|ron|bgn|uah|jpy|cny|rub|cad|aud'
const CURRENCY_NAMES = 'euros?|dolar\\w*|dollars?|funt\\w*|pounds?|koron\\w*|frank\\w*'
const ZLOTY = 'pln|zl|zlot\\w+'
const RIGHTS = 'kwh|kgoe|szt|sztuk\\w*|pcs'
const RIGHTS_NAMES = 'praw(?:a|o|ach)?|pm|rights?|kontrakt(?:y|ow|ach)|contracts'
const THOUSAND = 'mwh|toe|megawatogodzin\\w*'
const ENERGY = '[gt]wh|wh|[km]toe|[mgt]j'
const MULTIPLE = 'tys|tysiac\\w*|tysiecy|mln|mld|mio|milion\\w*|thousands?|millions?|setkach'

const words = (alternatives: string): RegExp => new RegExp(`\\b(?:${alternatives})\\b`)

/** A header or a cell is a label. In prose, such as a title, `prawa` and `Euro` name a unit only after `w` or `in`. */
const PATTERNS: [unit: Unit, anywhere: RegExp, inLabel?: RegExp][] = [
  ['zloty', words(ZLOTY)],
  [
    'currency',
    words(`[kmt]?(?:${CURRENCY_CODES})|(?:w|in|waluta|currency) (?:${CURRENCY_NAMES})`),
    words(CURRENCY_NAMES),
  ],
  [
    'money-multiple',
    words(
      `[kmt] ?(?:pln|zl)|pln ?(?:k|m|mn)|w gr|grosz\\w*|(?:${MULTIPLE})(?! (?:${RIGHTS}|${RIGHTS_NAMES}|${THOUSAND})\\b)`,
    ),
    words('gr|k'),
  ],
  ['rights', words(`${RIGHTS}|(?:w|in) (?:${RIGHTS_NAMES})`), words(RIGHTS_NAMES)],
  ['thousand', words(THOUSAND)],
  ['energy', words(ENERGY), words('[km]w')],
  ['quantity-multiple', words(`(?:${MULTIPLE})(?! (?:${ZLOTY}|${CURRENCY_CODES})\\b)`), words('k')],
]
const PER = new RegExp(`\\b(?:za|per) (?:1 )?(${RIGHTS}|${RIGHTS_NAMES}|${THOUSAND}|${ENERGY})\\b`, 'g')
const MONEY_SLASH = /(z[łl]|pln|gr|eur|usd|\p{Sc})\.?\s*\/\s*/giu
/** `'000`, `(000s)`, `x 1000`, `w 1000 zł` */
const ZEROS = /(?<!\d[\s.,'’/-]?)000s?(?![\d\p{L}])|(?:\b(?:x|w|in)|[×*]) ?1[ .,]?000(?!\d)/giu
/** `1 MWh = 1000 praw` explains a unit, and does not choose it. */
const EQUATION = /\d[\d ,.]*\p{L}+\s*=\s*\d[\d ,.]*\p{L}*/gu

export function unitsIn(text: string, as: 'label' | 'prose'): Set<Unit> {
  const units = new Set<Unit>()
  const spelt = text
    .slice(0, 1000)
    .replace(EQUATION, ' ')
    .replace(MONEY_SLASH, '$1 per ')
    .replace(ZEROS, ' tys ')
    .replace(/\p{Sc}/gu, ' usd ')
    .replace(/(?<=\d)(?=\p{L})/gu, ' ')
  const plain = folded(spelt).replace(PER, (_, per: string) => {
    if (!words(THOUSAND).test(per)) units.add('per-other')
    return ''
  })
  for (const [unit, anywhere, inLabel] of PATTERNS) {
    if (anywhere.test(plain) || (as === 'label' && inLabel?.test(plain))) units.add(unit)
  }
  if (as === 'label' && text.includes('%')) units.add('percent')
  return units
}

const FOREIGN: Record<Measure, Unit[]> = {
  money: ['currency', 'money-multiple', 'percent'],
  price: ['currency', 'money-multiple', 'per-other', 'percent'],
  quantity: ['energy', 'quantity-multiple', 'percent'],
}

/** Whether the figures would have to be converted. */
export const isForeign = (units: ReadonlySet<Unit>, measure: Measure): boolean =>
  FOREIGN[measure].some((unit) => units.has(unit))

const UNIT_WORD = new RegExp(
  `^(?:[kmt]?(?:${CURRENCY_CODES}|${ZLOTY})|${[CURRENCY_NAMES, RIGHTS, RIGHTS_NAMES, THOUSAND, ENERGY, MULTIPLE].join('|')}|gr|grosz\\w*|000s?|w|in|za|per|lub|or|majatkow\\w+|dane|kwot[ay]|limit|ilosc|wartosci?|amounts?|figures)?$`,
)

/** `MWh`, `[tys. zł]`, `kwota w EUR` */
export const isOnlyUnit = (text: string): boolean =>
  text.length < 40 &&
  !/[1-9]/.test(text) &&
  folded(text)
    .split(' ')
    .every((word) => UNIT_WORD.test(word)) &&
  unitsIn(text, 'label').size > 0
