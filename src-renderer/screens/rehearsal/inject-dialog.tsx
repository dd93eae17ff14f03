import type { ReactNode } from 'react'
import {
  Callout,
  Columns,
  COMMON,
  Dialog,
  DialogButtons,
  openDialog,
  ProblemCallout,
  RadioField,
  request,
  SelectField,
  TextAreaField,
  TextField,
  toast,
  useAttempt,
  useCloseDialog,
  useForm,
  useT,
  useViewState,
} from '#renderer/kit/index.ts'
import { injectMethod, surprisesView } from '#shared/api/rehearsal.ts'
import { OFFICE_NAMES, OFFICES, VIA_NAMES, VIAS, type Office, type Via } from '#shared/rehearsal/world.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'

const TEXT = {
  title: m('Inject an incident', 'Wywołanie zdarzenia'),
  intro: m(
    'It plays out as in a drill, with its calls and faxes, and it counts in the debrief.',
    'Rozegra się jak w ćwiczeniu, z telefonami i faksami, i będzie się liczyć w omówieniu.',
  ),
  what: m('Incident', 'Zdarzenie'),
  own: m('A message of your own', 'Własna wiadomość'),
  when: m('When', 'Kiedy'),
  from: m('From', 'Od'),
  via: m('By', 'Droga'),
  subject: m('Subject', 'Temat'),
  text: m('Text', 'Treść'),
  confirm: m('Inject', 'Wywołaj'),
  done: m('It begins at {at}.', 'Zacznie się o {at}.'),
}

const OWN = 'message'
const DELAYS = [
  { value: '0', label: COMMON.now },
  ...['2', '5', '15', '60'].map((value) => ({ value, label: m(`In ${value} min`, `Za ${value} min`) })),
]

function InjectDialog(): ReactNode {
  const t = useT()
  const close = useCloseDialog()
  const form = useForm<{ what?: string; delay: string; from: Office; via: Via; subject: string; text: string }>({
    delay: '0',
    from: 'board',
    via: 'telephone',
    subject: '',
    text: '',
  })
  const { what, delay, ...message } = form.values
  const inMinutes = Number(delay)
  const { data: surprises = [], problem: unavailable } = useViewState(surprisesView, { inMinutes })
  const { run, isPending, failure } = useAttempt()
  const unfit = surprises.find(({ id }) => id === what)?.unfit

  async function inject(): Promise<void> {
    if (what === undefined || unfit) return
    const at = await request(injectMethod, { inMinutes, what: what === OWN ? message : what })
    if (inMinutes > 0) toast(sentence(TEXT.done, { at: { time: at } }))
    close()
  }
  const footer = <DialogButtons label={TEXT.confirm} isPending={isPending} />
  const options = [...surprises.map(({ id, title }) => ({ value: id, label: title })), { value: OWN, label: TEXT.own }]
  return (
    <Dialog title={TEXT.title} onSubmit={() => run(inject)} footer={footer}>
      <p>{t(TEXT.intro)}</p>
      <SelectField label={TEXT.what} isRequired autoFocus options={options} {...form.field('what')} />
      <RadioField label={TEXT.when} layout="segments" options={DELAYS} {...form.field('delay')} />
      {what === OWN && (
        <>
          <Columns>
            <SelectField
              label={TEXT.from}
              options={OFFICES.map((value) => ({ value, label: OFFICE_NAMES[value] }))}
              {...form.field('from')}
            />
            <SelectField
              label={TEXT.via}
              options={VIAS.map((value) => ({ value, label: VIA_NAMES[value] }))}
              {...form.field('via')}
            />
          </Columns>
          <TextField label={TEXT.subject} isRequired {...form.field('subject')} />
          <TextAreaField label={TEXT.text} isRequired {...form.field('text')} />
        </>
      )}
      {unfit && <Callout tone="warning">{t(unfit)}</Callout>}
      {unavailable ? <ProblemCallout problem={unavailable} /> : failure}
    </Dialog>
  )
}

export const openInject = (): void => openDialog(<InjectDialog />, 'inject')
