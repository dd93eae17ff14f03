import type { z } from 'zod'
import { amendmentCommands } from './amendments.ts'
import { contractCommands } from './contracts.ts'
import { decisionCommands } from './decisions.ts'
import { errorTradeCommands } from './error-trades.ts'
import { marketMakerCommands } from './market-makers.ts'
import { membershipCommands } from './membership.ts'
import { otcCommands } from './otc.ts'
import { peopleCommands } from './people.ts'
import { queryCommands } from './queries.ts'
import { registryCommands } from './registry.ts'
import { restoreCommands } from './restore.ts'
import { noticeCommands } from './notices.ts'
import { supervisionCommands } from './supervision.ts'
import { surveillanceCommands } from './surveillance.ts'
import { tradingCommands } from './trading.ts'
import { trayCommands } from './tray.ts'
import { venueCommands } from './venue.ts'

export const COMMAND_SCHEMAS = [
  ...venueCommands,
  ...amendmentCommands,
  ...tradingCommands,
  ...supervisionCommands,
  ...noticeCommands,
  ...otcCommands,
  ...trayCommands,
  ...errorTradeCommands,
  ...marketMakerCommands,
  ...registryCommands,
  ...membershipCommands,
  ...contractCommands,
  ...surveillanceCommands,
  ...decisionCommands,
  ...peopleCommands,
  ...restoreCommands,
  ...queryCommands,
] as const

type Schema = (typeof COMMAND_SCHEMAS)[number]

/** A command as it is written in a scenario or sent by a client. */
export type CommandInput = z.input<Schema>
/** A command that has passed its schema: prices are grosze. */
export type Command = z.output<Schema>
export type CommandName = Command['cmd']
export type CommandOf<Name extends CommandName> = Extract<Command, { cmd: Name }>
export type InputOf<Name extends CommandName> = Extract<CommandInput, { cmd: Name }>
