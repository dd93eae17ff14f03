import { isUtf8 } from 'node:buffer'
import { z } from 'zod'
import { present } from '#main/engine/invariant.ts'
import { UNAMENDED_RULES } from '#shared/amendments/in-force.ts'
import { MOODS } from '#shared/rehearsal/moods.ts'
import { drillIdOf, LARGEST_DRILL_BYTES } from '#shared/rehearsal/world.ts'
import { DAY, MINUTE, readInstant, type Instant, type IsoDate } from '#shared/time.ts'
import { INCIDENTS } from '../incidents/index.ts'
import { RULE, WORDS } from '../incidents/message.ts'
import { isRehearsalDate } from '../plan.ts'
import { eachChoiceIn, type Drill, type DrillIncident } from './drill.ts'
import { wordingUnder } from './figures.ts'
import { DrillProblem, FAULTS } from './problems.ts'
import { YamlFile, type Path } from './yaml-file.ts'

const MOST_CHOICES = 600
const RANGE = /^(.+?)\s*\.\.\s*(.+)$/

/** The desk writes dates as `20.06.2017`, so people do too. */
const isoDateOf = (text: string): string => text.replace(/^(\d\d)\.(\d\d)\.(\d{4})$/, '$3-$2-$1')

const given = z.unknown().refine((value) => value !== undefined)
const DRILL = z.strictObject({
  title: WORDS,
  summary: WORDS,
  briefing: WORDS,
  level: z.int().min(1).max(3).default(2),
  rules: z.array(RULE).max(20).default([]),
  date: z.string('date').transform(isoDateOf).refine(isRehearsalDate, 'date'),
  start: given,
  end: given,
  mood: z.unknown().default('calm'),
  incidents: z
    .array(z.looseObject({ kind: z.enum([...INCIDENTS.keys()]), at: given }))
    .max(30)
    .default([]),
})

/** Takes `9:30` and `2017-06-21 9:30` too. */
function timeAt(yaml: YamlFile, path: Path, value: unknown, date: IsoDate): Instant {
  const [, day, hours = '', minutes] =
    /^(?:(\S{10})[ T])?(\d\d?):(\d\d)$/.exec(typeof value === 'string' ? value : '') ?? []
  return (
    readInstant(`${isoDateOf(day ?? date)}T${hours.padStart(2, '0')}:${minutes}`, null) ??
    yaml.refuse(path, FAULTS.time)
  )
}

function counted<Item>(yaml: YamlFile, path: Path, count: number, itemAt: (index: number) => Item): Item[] {
  if (!(count >= 1 && count <= MOST_CHOICES)) yaml.refuse(path, FAULTS.choices)
  return Array.from({ length: count }, (_, index) => itemAt(index))
}

/** A list, or a range of numbers such as `15..25`, leaves the choice to the seed. */
function choicesOf(yaml: YamlFile, path: Path, value: unknown): unknown[] {
  if (Array.isArray(value)) return counted(yaml, path, value.length, (index): unknown => value[index])
  const [, least, most] = /^(\d+)\s*\.\.\s*(\d+)$/.exec(typeof value === 'string' ? value : '') ?? []
  return least === undefined
    ? [value]
    : counted(yaml, path, Number(most) - Number(least) + 1, (index) => Number(least) + index)
}

function timesOf(yaml: YamlFile, path: Path, value: unknown, date: IsoDate): Instant[] {
  const [, first, last] = RANGE.exec(typeof value === 'string' ? value.slice(0, 60) : '') ?? []
  if (first === undefined) return choicesOf(yaml, path, value).map((time) => timeAt(yaml, path, time, date))
  const from = timeAt(yaml, path, first, date)
  return counted(yaml, path, (timeAt(yaml, path, last, date) - from) / MINUTE + 1, (index) => from + index * MINUTE)
}

function incidentAt(
  yaml: YamlFile,
  path: Path,
  { kind, at, ...written }: z.output<typeof DRILL>['incidents'][number],
  date: IsoDate,
): DrillIncident {
  const { schema } = present(INCIDENTS.get(kind), 'a kind of incident')
  const options = Object.fromEntries(
    Object.entries(written).map(([name, value]) => [
      name,
      name === 'commands' ? [value] : choicesOf(yaml, [...path, name], value),
    ]),
  )
  for (const chosen of eachChoiceIn(options)) yaml.read(schema, chosen, path)
  const times = timesOf(yaml, [...path, 'at'], at, date)
  return { kind, lineOf: (within) => yaml.lineOf([...path, ...within]), times, options }
}

/** Notepad saves UTF-16 and Windows-1250 as readily as UTF-8. */
function decoded(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes)
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes)
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1250').decode(bytes)
}

/** Reads a drill's YAML or JSON, or throws a problem that names the line. */
export function readDrill(file: string, bytes: Uint8Array): Drill {
  if (bytes.length > LARGEST_DRILL_BYTES) throw new DrillProblem(file, 1, FAULTS.tooLarge)
  const yaml = new YamlFile(file, decoded(bytes).replaceAll(/\r\n?/g, '\n'))
  const { title, summary, briefing: text, level, rules, date, ...written } = yaml.read(DRILL, yaml.content)
  const startsAt = timeAt(yaml, ['start'], written.start, date)
  const endsAt = timeAt(yaml, ['end'], written.end, date)
  if (endsAt <= startsAt || endsAt > startsAt + 3 * DAY) yaml.refuse(['end'], FAULTS.length)
  const moods = choicesOf(yaml, ['mood'], written.mood).map((mood) => yaml.read(z.enum(MOODS), mood, ['mood']))
  const incidents = written.incidents.map((one, index) => {
    const incident = incidentAt(yaml, ['incidents', index], one, date)
    if (incident.times.some((at) => at <= startsAt || at >= endsAt))
      yaml.refuse(['incidents', index, 'at'], FAULTS.outside)
    return incident
  })
  const wording = { title, summary, text }
  const briefing = { id: drillIdOf(file), ...wordingUnder(UNAMENDED_RULES, wording), level, rules, startsAt, endsAt }
  return { file, briefing, wording, moods, incidents }
}
