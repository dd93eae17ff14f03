import type { PaperFormat } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { paperNamed } from './catalogue.ts'
import { compose, composeBlank, missingPick, NEEDS_VENUE, paramsOf } from './compose.ts'
import { fileStem, MEDIA_TYPES } from './file-names.ts'
import { gapsIn } from './mailboxes.ts'
import type { Attachment, Job, OnProgress, RenderRequest } from './render/job.ts'
import { renderJobs } from './render/render.ts'
import { requireFit } from './row-limits.ts'
import type { Source } from './source.ts'

const WRONG_FORMAT = m(
  '“{name}” comes as {formats}, not as {format}.',
  'Dokument „{name}” ma format {formats}, a nie {format}.',
)
const ONLY_PDF = m('A blank form comes only as PDF.', 'Pusty formularz ma tylko format PDF.')

/** Makes one file. Without a venue, only a blank form can be made. */
export async function makePaper(
  source: Source | null,
  wanted: RenderRequest,
  onProgress?: OnProgress,
): Promise<Attachment> {
  if (source?.printer) return source.printer.paper(wanted, onProgress)
  const { request, format, language } = wanted
  const paper = paperNamed(request.paper)
  if (!paper.formats.includes(format)) {
    const formats = paper.formats.join(', ').toUpperCase()
    throw new Problem(WRONG_FORMAT, { name: paper.name, formats, format: format.toUpperCase() })
  }
  const params = source && paramsOf(source.state, paper, request)
  const document = source && params ? await compose(source, paper, params) : composeBlank(paper, null)
  requireFit(document, format)
  const stem = source && params ? fileStem(source.state, paper, params) : paper.name
  const named = (kind: PaperFormat, bytes: Uint8Array = new Uint8Array()): Attachment => ({
    name: `${stem}.${kind}`,
    mediaType: MEDIA_TYPES[kind],
    bytes,
  })
  const make = (jobs: Job[]): Promise<Uint8Array[]> => renderJobs(jobs, onProgress)

  if (format === 'html' && paper.page) {
    if (!source) throw new Problem(NEEDS_VENUE, { name: `${stem}.html` })
    return named(format, await paper.page(source.state, language))
  }
  if (format !== 'eml' && format !== 'zip') return named(format, ...(await make([{ document, format, language }])))
  if (!source || !params || missingPick(paper, params)) throw new Problem(ONLY_PDF)
  if (format === 'zip') {
    const cover = { path: `${stem}.pdf`, source: { document, format: 'pdf', language } } as const
    const entries = (await paper.archive?.(source, params, language)) ?? []
    return named(format, ...(await make([{ archive: [cover, ...entries] }])))
  }
  const mail = paper.mail?.(source.state, params) ?? { to: [], subject: document.title, body: '' }
  const kinds = mail.attach ?? (['pdf'] as const)
  const files = await make(kinds.map((kind) => ({ document, format: kind, language })))
  const { mailDraft } = await import('./mail.ts')
  const attached = kinds.map((kind, index) => named(kind, files[index]))
  return { ...named(format, await mailDraft(mail, source.state.profile, language, attached)), gaps: gapsIn(mail) }
}
