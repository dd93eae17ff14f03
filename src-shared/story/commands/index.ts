import type { CommandName } from '../../commands/index.ts'
import { m, type Message, type Sentence } from '../../text/message.ts'
import { sentence } from '../../text/translate.ts'
import { joined } from '../phrases.ts'
import { amendmentPhrases } from './amendments.ts'
import { contractPhrases } from './contracts.ts'
import { decisionPhrases } from './decisions.ts'
import { errorTradePhrases } from './error-trades.ts'
import { marketMakerPhrases } from './market-makers.ts'
import { membershipPhrases } from './membership.ts'
import { otcPhrases } from './otc.ts'
import { peoplePhrases } from './people.ts'
import { queryPhrases } from './queries.ts'
import { registryPhrases } from './registry.ts'
import { restorePhrases } from './restore.ts'
import { noticePhrases } from './notices.ts'
import { supervisionPhrases } from './supervision.ts'
import { surveillancePhrases } from './surveillance.ts'
import { tradingPhrases } from './trading.ts'
import { trayPhrases } from './tray.ts'
import { venuePhrases } from './venue.ts'

const PHRASES: Readonly<Record<CommandName, Message>> = {
  ...venuePhrases,
  ...amendmentPhrases,
  ...tradingPhrases,
  ...supervisionPhrases,
  ...noticePhrases,
  ...otcPhrases,
  ...trayPhrases,
  ...errorTradePhrases,
  ...marketMakerPhrases,
  ...registryPhrases,
  ...membershipPhrases,
  ...contractPhrases,
  ...surveillancePhrases,
  ...decisionPhrases,
  ...peoplePhrases,
  ...restorePhrases,
  ...queryPhrases,
}
const UNKNOWN = m('An unknown command', 'Nieznane polecenie')

/** The fields that say whom and what a command concerns. */
const NAMING_FIELDS = ['member', 'id', 'code', 'instrument', 'instruments', 'market']
const LONGEST_NAMES = 120

export const isCommandName = (name: unknown): name is CommandName =>
  typeof name === 'string' && Object.hasOwn(PHRASES, name)

/** `Placing an order (ALFA, b1, PMOZE_A)`. It takes whatever was sent, since a refused command may have any shape. */
export function tellCommand(command: unknown): Sentence {
  const field = (name: string): unknown => (typeof command === 'object' && command ? Reflect.get(command, name) : null)
  const name = field('cmd')
  const named = isCommandName(name) ? NAMING_FIELDS.flatMap(field) : [name]
  const names = named.filter((value) => typeof value === 'string' && value !== '').join(', ')
  const shown = names.length > LONGEST_NAMES ? `${names.slice(0, LONGEST_NAMES)}…` : names
  return joined([sentence(isCommandName(name) ? PHRASES[name] : UNKNOWN), shown && `(${shown})`], ' ')
}
