import { ArrowRight, Download, Inbox } from 'lucide-react'
import { useCallback, useEffect, type ReactNode } from 'react'
import {
  base64Of,
  Button,
  Columns,
  EmptyState,
  LinkButton,
  Loading,
  Page,
  Panel,
  ProblemCallout,
  request,
  routeTo,
  saveFile,
  Time,
  toastProblem,
  useFetched,
  useT,
} from '#renderer/kit/index.ts'
import { screens } from '#renderer/shell/screen.ts'
import { readMethod, type RehearsalStatus } from '#shared/api/rehearsal.ts'
import { VIA_NAMES } from '#shared/rehearsal/world.ts'
import { m } from '#shared/text/message.ts'
import { Viewer } from '../scans/index.ts'
import { fetchFax } from './fax.ts'
import { LetterList } from './letter-list.tsx'
import { NoWorld } from './no-world.tsx'
import { useRehearsal } from './use-rehearsal.ts'
import { ROUTES, WORDS } from './words.ts'

const TEXT = {
  empty: m('Nothing has come', 'Nic nie nadeszło'),
  emptyHint: m(
    'Calls, faxes and e-mails from members, the Board and the clearing house arrive here.',
    'Tu trafiają telefony, faksy i e-maile od członków giełdy, Zarządu i Izby Rozliczeniowej.',
  ),
  save: m('Save a copy', 'Zapisz kopię'),
}

function Fax({ id }: { id: string }): ReactNode {
  const { language } = useT()
  const { data: file, problem } = useFetched(useCallback(() => fetchFax(id, language), [id, language]))
  if (!file) return problem ? <ProblemCallout problem={problem} /> : <Loading />
  const { name, type: mediaType } = file
  const save = async (): Promise<unknown> => saveFile({ name, mediaType, base64: await base64Of(file) })
  return (
    <div className="rehearsal-fax">
      <Viewer
        scan={{ content: file, name, mediaType, pages: 1 }}
        actions={<Button small iconOnly variant="quiet" icon={Download} label={TEXT.save} onPress={save} />}
      />
    </div>
  )
}

function Reader({ letter }: { letter: RehearsalStatus['letters'][number] }): ReactNode {
  const t = useT()
  const { id, at, via, from, subject, body, isRead } = letter
  const screen = screens.find(({ route }) => route === letter.screen)
  useEffect(() => {
    if (!isRead) void request(readMethod, { letter: id }).catch(toastProblem)
  }, [id, isRead])
  return (
    <Panel
      grow
      className="rehearsal-reader"
      title={subject}
      actions={screen && <LinkButton small icon={ArrowRight} label={screen.title} href={routeTo(screen.route)} />}
    >
      <p className="muted">
        {t(VIA_NAMES[via])} · {t(from)} · <Time at={at} />
      </p>
      <p className={via === 'fax' ? undefined : 'rehearsal-words'}>{t(body)}</p>
      {via === 'fax' && <Fax id={id} />}
    </Panel>
  )
}

export function InboxPage({ id }: { id: string | undefined }): ReactNode {
  const rehearsal = useRehearsal()
  const letter = rehearsal?.letters.find((one) => one.id === id) ?? rehearsal?.letters[0]
  // The route names what is shown, so that a new letter does not take the place of the one being read.
  useEffect(() => {
    if (letter && letter.id !== id) location.replace(ROUTES.inbox(letter.id))
  }, [letter, id])
  if (rehearsal === undefined) return <Loading />
  if (!rehearsal) return <NoWorld title={WORDS.inbox} />
  return (
    <Page title={WORDS.inbox} fill>
      {letter ? (
        <Columns grow template="250px 1fr">
          <Panel flush grow>
            <LetterList letters={rehearsal.letters} selected={letter.id} />
          </Panel>
          <Reader key={letter.id} letter={letter} />
        </Columns>
      ) : (
        <EmptyState icon={Inbox} title={TEXT.empty} hint={TEXT.emptyHint} />
      )}
    </Page>
  )
}
