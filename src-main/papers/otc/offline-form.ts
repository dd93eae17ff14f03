import { hash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { otcMinimumOn } from '#main/engine/otc/deal-checks.ts'
import { listedIn } from '#main/engine/state/lookup.ts'
import type { State } from '#main/engine/state/state.ts'
import { shippedPath } from '#main/locations.ts'
import { standing } from '#shared/amendments/in-force.ts'
import { FAX_WORDS } from '#shared/forms/fax-words.ts'
import { DATA_ID, embeddable, type OfflineData } from '#shared/forms/offline.ts'
import type { Language } from '#shared/text/message.ts'
import { faxRule } from './fax-form.ts'
import { rpmMembers } from './parts.ts'

function dataOf(state: State, language: Language): OfflineData {
  const { name, fax, phone, mode } = state.profile
  const dates = [state.today, ...standing(state.amendments).flatMap(({ from }) => (from > state.today ? from : []))]
  return {
    language,
    venue: { name, fax, phone },
    rehearsal: mode === 'rehearsal',
    madeOn: state.today,
    rule: faxRule(state),
    members: rpmMembers(state).map((member) => ({ id: member.id, name: member.name || member.id })),
    instruments: listedIn(state, 'RPM')
      .filter(({ rules }) => rules.otc?.fax)
      .map((instrument) => ({
        code: instrument.code,
        unit: instrument.rules.unit,
        minimums: dates.toSorted().map((from) => ({ from, rights: otcMinimumOn(state, instrument, from) })),
      })),
  }
}

/** Annex 4 as one file that a member opens from its own disk. Its policy lets it run its one script, and fetch nothing. */
export async function offlineForm(state: State, language: Language): Promise<Uint8Array> {
  const data = embeddable(dataOf(state, language))
  const built = await readFile(shippedPath('out/renderer/offline-form.js'), 'utf8')
  const script = built.replaceAll(/<(?=\/?script|!--)/gi, '\\x3c')
  const policy = `default-src 'none'; script-src 'sha256-${hash('sha256', script, 'base64')}'; style-src 'unsafe-inline'`
  return Buffer.from(`<!doctype html>
<html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${FAX_WORDS.title[language]}</title></head>
<body><div id="root"></div>
<script type="application/json" id="${DATA_ID}">${data}</script>
<script>${script}</script>
</body></html>
`)
}
