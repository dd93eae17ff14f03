import type { ReactNode } from 'react'
import { Button, Callout, Loading, openDialog, Stack, useMember, useView } from '#renderer/kit/index.ts'
import { memberFileView } from '#shared/api/membership.ts'
import { applicationsIn, type MemberFile } from '#shared/records/membership.ts'
import type { Member } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { AdmissionDialog, ApplyDialog, RpmDialog } from './application-dialogs.tsx'
import { ApplicationSteps } from './application-steps.tsx'
import { Particulars } from './particulars.tsx'

const TEXT = {
  outsider: m('Not a member of the RIF', 'Nie jest członkiem RIF'),
  apply: m('Apply for membership…', 'Wniosek o członkostwo…'),
  waiting: m('A member of the RIF, not yet admitted to trade', 'Członek RIF, jeszcze bez dopuszczenia do działania'),
  admission: m('Apply for admission…', 'Wniosek o dopuszczenie…'),
  admitted: m('Admitted to the RIF', 'Dopuszczony do działania na RIF'),
  change: m('Apply for a change of scope…', 'Wniosek o zmianę zakresu…'),
  offRpm: m('Not admitted to the RPM', 'Bez dopuszczenia do RPM'),
  rpm: m('Admit to the RPM…', 'Dopuść do RPM…'),
}

/** Where the firm stands on the RIF, and the application that it can make next. */
function RifStatus({ member, file }: { member: Member; file: MemberFile }): ReactNode {
  const { membership, admission } = file
  if (membership?.status === 'pending' || admission?.status === 'pending') return null
  const apply = (): void => openDialog(<ApplyDialog file={file} />)
  const askAdmission = (): void => openDialog(<AdmissionDialog file={file} />)
  if (member.markets.includes('RIF'))
    return (
      <Callout
        tone="success"
        title={TEXT.admitted}
        actions={<Button writes label={TEXT.change} onPress={askAdmission} />}
      />
    )
  if (membership?.status === 'approved')
    return (
      <Callout
        title={TEXT.waiting}
        actions={<Button variant="primary" writes label={TEXT.admission} onPress={askAdmission} />}
      />
    )
  return <Callout tone="neutral" title={TEXT.outsider} actions={<Button writes label={TEXT.apply} onPress={apply} />} />
}

export function Membership({ member: id }: { member: string }): ReactNode {
  const member = useMember(id)
  const file = useView(memberFileView, { member: id })
  if (!member || !file) return <Loading />
  return (
    <Stack>
      <RifStatus member={member} file={file} />
      {applicationsIn(file)
        .toReversed()
        .map((application) => (
          <ApplicationSteps key={application.kind + application.number} file={file} application={application} />
        ))}
      <Particulars file={file} />
      {!member.markets.includes('RPM') && (
        <Callout
          tone="neutral"
          title={TEXT.offRpm}
          actions={<Button writes label={TEXT.rpm} onPress={() => openDialog(<RpmDialog member={member} />)} />}
        />
      )}
    </Stack>
  )
}
