import { useMember, useT, useToday, useView, type Warning } from '#renderer/kit/index.ts'
import { certificatesView } from '#shared/api/registry.ts'
import type { Certificate, CertificateKind } from '#shared/records/registry.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { sizeWarning } from '../otc/index.ts'

const TEXT = {
  outside: m(
    '{member} has no registry code (RŚP), so it may not be a member of the registry.',
    '{member} nie ma kodu RŚP, więc może nie być członkiem rejestru.',
  ),
  old: m(
    'It is dated {date}, but the law on certificates of this kind came into force on {since}.',
    'Data wydania to {date}, a przepisy o świadectwach tego rodzaju weszły w życie {since}.',
  ),
  repeat: m(
    'Certificate {id} has the same owner, kind, dates and number of rights.',
    'Świadectwo {id} ma tego samego właściciela, rodzaj, daty i liczbę praw.',
  ),
}

const IN_FORCE_SINCE: Record<CertificateKind, IsoDate> = {
  'efficiency-2011': '2011-08-11',
  'efficiency-2016': '2016-10-01',
  'efficiency-transitional': '2016-10-01',
  renewable: '2004-05-01',
  'agricultural-biogas': '2011-01-01',
}

const PARTICULARS = ['owner', 'kind', 'issuedOn', 'productionStart', 'quantity'] as const

export function useCertificateWarnings(typed: Partial<Certificate>, unit: Unit | undefined): Warning[] {
  const { kind, issuedOn } = typed
  const t = useT()
  const owner = useMember(typed.owner)
  const same = useView(certificatesView, { year: Number(useToday().slice(0, 4)) })?.find(
    (old) => !old.voided && old.id !== typed.id && PARTICULARS.every((name) => old[name] === (typed[name] ?? null)),
  )
  const since = kind && IN_FORCE_SINCE[kind]
  return [
    owner && !owner.rspCode.trim() && t(TEXT.outside, { member: owner.name || owner.id }),
    since && issuedOn && issuedOn < since && t(TEXT.old, { date: { date: issuedOn }, since: { date: since } }),
    sizeWarning(typed.quantity, unit),
    same && t(TEXT.repeat, { id: same.id }),
  ]
}
