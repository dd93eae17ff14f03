import { printMoney } from '#main/engine/clearing/cover.ts'
import { fileOf } from '#main/engine/membership/brokers.ts'
import type { MemberState, State } from '#main/engine/state/state.ts'
import { readTableInWorker } from '#main/files/in-worker.ts'
import { MEDIA_TYPES } from '#main/papers/file-names.ts'
import { figuresView, readTableMethod, recordsView, templateMethod, type MemberFigures } from '#shared/api/imports.ts'
import { IMPORT_KIND_NAMES } from '#shared/files/reading.ts'
import { printGrosze } from '#shared/money.ts'
import { CHAIR, STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { outgoingFile } from '../outgoing-file.ts'

function figuresOf(state: State, { details, limit, holdings }: MemberState): MemberFigures {
  return {
    member: details.id,
    limit: printMoney(limit),
    holdings: [...holdings]
      .filter(([, { held }]) => held !== 0)
      .map(([instrument, { held }]) => ({ instrument, held })),
    unsettled: state.unsettled.values().some((flows) => flows.has(details.id)),
  }
}

const handlers = [
  serveMethod(readTableMethod, CHAIR, ({ base64, ...choice }) => readTableInWorker(base64, choice)),

  serveMethod(templateMethod, CHAIR, async ({ kind, format, language }) => {
    const { template } = await import('#main/files/imports/templates.ts')
    return outgoingFile({
      name: `${IMPORT_KIND_NAMES[kind][language].replaceAll(' ', '-')}.${format}`,
      mediaType: MEDIA_TYPES[format],
      bytes: await template(kind, format, language),
    })
  }),

  serveView(figuresView, STAFF, (_, { venue: { state } }) =>
    [...state.members.values()].map((member) => figuresOf(state, member)),
  ),

  serveView(recordsView, CHAIR, ({ dates = [] }, { venue: { state } }) => ({
    firms: [...state.members.keys()].map((member) => ({ member, firm: fileOf(state, member).firm })),
    brokers: [...state.records.memberFiles.live.values()].flatMap(({ id: member, brokers, supervisors }) =>
      brokers.map((broker) => ({ ...broker, member, supervises: supervisors.includes(broker.id) })),
    ),
    index: dates.flatMap((date) => {
      const recorded = state.records.indexValues.find(date)
      return recorded ? { date, value: printGrosze(recorded.value) } : []
    }),
  })),
]

export const importsFeature: Feature = { handlers }
