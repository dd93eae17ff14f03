import {
  Button,
  COMMON,
  LinkButton,
  openDialog,
  request,
  routeTo,
  type Step,
  type Translator,
} from '#renderer/kit/index.ts'
import { dealtWithMethod, type Gap, type RestoreCheck } from '#shared/api/live.ts'
import { setTerminalServerMethod, type TerminalStatus } from '#shared/api/terminal-server.ts'
import { lostNothing } from '#shared/records/restore.ts'
import { m } from '#shared/text/message.ts'
import { SettingsDialog, TERMINAL } from '../../terminals/index.ts'
import { WORDS } from '../venues.ts'
import { OldAccess } from './access.tsx'

const TEXT = {
  terminal: m('Switch the member terminal on', 'Włącz terminal członków'),
  off: m(
    'Until then members can neither see nor cancel their orders.',
    'Do tego czasu członkowie nie mogą przeglądać ani anulować swoich zleceń.',
  ),
  old: m('It last listened on {address}, port {port}.', 'Ostatnio działał pod adresem {address}, na porcie {port}.'),
  asBefore: m('Switch on as before', 'Włącz jak poprzednio'),
  people: m('Check who may sign in', 'Sprawdź, kto może się logować'),
  record: m('Settle what is missing', 'Wyjaśnij braki w zapisie'),
  known: m(
    'It is listed below. Enter again the decisions and figures that still hold. A missing trade is in no result, cover or hand-over here: agree with its parties and the clearing house what becomes of it.',
    'Ich lista jest poniżej. Wprowadź ponownie decyzje i dane, które nadal obowiązują. Brakującej transakcji nie ma w wynikach, zabezpieczeniach ani w przekazaniu do rozliczenia: ustal ze stronami i z Izbą, co się z nią stanie.',
  ),
  unknown: m(
    'Ask the members and the clearing house what was traded after {since}, and enter again the decisions and figures that came later.',
    'Zapytaj członków i Izbę, jakie transakcje zawarto po {since}, i wprowadź ponownie późniejsze decyzje oraz dane.',
  ),
  checked: m('I have checked the people', 'Osoby sprawdzone'),
  settled: m('I have settled it', 'Braki wyjaśnione'),
}

export function terminalStep(t: Translator, server: TerminalStatus, isAdministrator: boolean): Step {
  const { url, settings } = server
  if (url !== null) return { title: TEXT.terminal, state: 'done', detail: url }
  const lines = [
    t(TEXT.off),
    settings && t(TEXT.old, { address: settings.network?.address ?? '127.0.0.1', port: String(settings.port) }),
    !isAdministrator && t(TERMINAL.askAdministrator),
  ]
  const edit = (): void => openDialog(<SettingsDialog server={server} />)
  const actions = isAdministrator && (
    <>
      {settings && (
        <Button small label={TEXT.asBefore} onPress={() => request(setTerminalServerMethod, { settings })} />
      )}
      <Button small label={settings ? COMMON.change : TERMINAL.switchOn} onPress={edit} />
    </>
  )
  return { title: TEXT.terminal, state: 'later', detail: lines.filter(Boolean).join(' '), actions }
}

/** Nothing in the record can show that these are done, so somebody confirms them by hand. */
export function afterRestoreSteps(t: Translator, { id, restore }: Gap, checked: RestoreCheck[]): Step[] {
  if (!restore || lostNothing(restore)) return []
  const { loss, items } = restore
  const markDone = (check: RestoreCheck): Promise<null> => request(dealtWithMethod, { id, check })
  const asking = t(TEXT.unknown, { since: { dateTime: restore.since } })
  const lines = [loss.trades + loss.others > 0 && t(TEXT.known), !loss.isComplete && asking].filter(Boolean)
  const steps: Record<RestoreCheck, Step> = {
    people: {
      title: TEXT.people,
      state: 'later',
      detail: <OldAccess restore={restore} people={items.people} />,
      actions: (
        <>
          <LinkButton small href={routeTo('venue', { tab: 'people' })} label={WORDS.people} />
          <Button small writes label={TEXT.checked} onPress={() => markDone('people')} />
        </>
      ),
    },
    record: {
      title: TEXT.record,
      state: 'later',
      detail: lines.join(' '),
      actions: <Button small writes label={TEXT.settled} onPress={() => markDone('record')} />,
    },
  }
  const wanted: RestoreCheck[] = lines.length > 0 ? ['people', 'record'] : ['people']
  return wanted.map((check) => (checked.includes(check) ? { title: steps[check].title, state: 'done' } : steps[check]))
}
