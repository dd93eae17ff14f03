import type { CallerRole, Roles } from '#main/service/access/roles.ts'
import { apiOf } from '#main/service/api.ts'
import { FEATURES } from '#main/service/features.ts'
import type { Handler } from '#main/service/handler.ts'

const TITLES: Record<CallerRole, string> = {
  administrator: 'administrator',
  chair: 'chair',
  auditor: 'auditor',
  locked: 'locked desk',
  'nobody-at-desk': 'desk, signed out',
  broker: 'broker',
  'nobody-at-terminal': 'terminal, signed out',
  public: 'the public’s page',
  trainee: 'rehearsal’s desk',
}

const INTRODUCTION = `# Who may do what

A live venue denies whatever is not here. Each feature in \`src-main/service\` declares its own rights, and \`node scripts/write-rights.ts\` writes this page from them.

| mark | meaning |
|---|---|
| command | It carries a command, which must be allowed too. |
| files | It uses this computer's files. While a live venue is open, the caller needs the role there, also from a rehearsal or a copy. A look at the past refuses it. |
| restore | It works in a copy, which otherwise allows only what an auditor may do. |
| present | In a look at the past, the present venue answers it. |

Staff send orders only as [MEM-5](rules.md) allows, and withdraw a deal only on a party's letter. A command that no role may send is sent by the service itself.`

const row = (cells: string[]): string => `| ${cells.join(' | ')} |`

function marked({ name, carriesCommand, usesFiles, restores, showsPresent }: Handler): string {
  const marks = [carriesCommand && 'command', usesFiles && 'files', restores && 'restore', showsPresent && 'present']
  return [`\`${name}\``, ...marks.flatMap((mark) => (mark ? `*${mark}*` : []))].join(' ')
}

/** One row for each set of roles, the widest first. */
function table(heading: string, entries: { text: string; roles: Roles }[]): string {
  const sorted = entries.toSorted((a, b) => b.roles.length - a.roles.length || (a.text < b.text ? -1 : 1))
  const rows = Map.groupBy(sorted, ({ roles }) =>
    Object.entries(TITLES)
      .flatMap(([role, title]) => (roles.some((one) => one === role) ? title : []))
      .join('; '),
  )
  const lines = [...rows].map(([who, group]) => row([who || 'no role', group.map(({ text }) => text).join(', ')]))
  return [`## ${heading}`, '', row(['who', 'what']), '|---|---|', ...lines].join('\n')
}

/** The text of docs/rights.md. */
export function rightsPage(): string {
  const { handlers, commandRoles } = apiOf(FEATURES)
  const endpoints = (kind: Handler['kind']): { text: string; roles: Roles }[] =>
    [...handlers.values()].flatMap((one) => (one.kind === kind ? { text: marked(one), roles: one.roles } : []))
  const commands = [...commandRoles].map(([name, roles]) => ({ text: `\`${name}\``, roles }))
  const tables = [table('Views', endpoints('view')), table('Methods', endpoints('method')), table('Commands', commands)]
  return `${[INTRODUCTION, ...tables].join('\n\n')}\n`
}
