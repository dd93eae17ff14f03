import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  CheckboxGroupField,
  Columns,
  Panel,
  Row,
  Stack,
  useCommand,
  useInstruments,
  useRules,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import { usualCodes } from '#shared/amendments/usual-rulebook.ts'
import { m } from '#shared/text/message.ts'
import { RULEBOOK_IDS } from '#shared/vocabulary.ts'
import { openListing } from '../../contracts/index.ts'
import { RULEBOOK_NAMES } from '../../markets/index.ts'
import { Step } from './frame.tsx'

const TEXT = {
  line: m(
    'Each instrument follows its own rulebook: tick those to be listed. More can be listed at any time.',
    'Każdy instrument podlega swoim zasadom obrotu: zaznacz te, które mają być notowane. Kolejne można dodać w każdej chwili.',
  ),
  rpm: m('Certificates (RPM)', 'Prawa majątkowe (RPM)'),
  list: m('List them and go on', 'Wprowadź i przejdź dalej'),
  listed: m('listed', 'notowany'),
  noContract: m('No contract is listed.', 'Nie ma notowanych kontraktów.'),
  contract: m('List a contract…', 'Wprowadź kontrakt…'),
}

/** The codes that are ticked, by rulebook. */
export type Ticked = Record<string, string[]>

interface InstrumentsStepProps {
  ticked: Ticked
  onTick: (ticked: Ticked) => void
  onDone: () => void
  onBack: () => void
}

export function InstrumentsStep({ ticked, onTick, onDone, onBack }: InstrumentsStepProps): ReactNode {
  const t = useT()
  const listings = useInstruments()
  const today = useToday()
  const rules = useRules()
  // Any other code is listed on the Markets screen.
  const groups = RULEBOOK_IDS.toReversed()
    .map((rulebook) => ({ rulebook, codes: usualCodes(rules, rulebook, today) }))
    .filter(({ codes }) => codes.length > 0)
  const { send, failure } = useCommand()
  const isListed = (code: string): boolean => listings.some((listing) => listing.code === code)
  const contracts = listings.filter(({ market }) => market === 'RIF').map(({ code }) => code)
  const commands = groups.flatMap(({ rulebook }) =>
    (ticked[rulebook] ?? [])
      .filter((code) => !isListed(code))
      .map((code) => ({ cmd: 'instrument.list', code, rulebook })),
  )

  async function list(): Promise<void> {
    if (commands.length === 0 || (await send({ cmd: 'batch', commands })).ok) onDone()
  }

  return (
    <Step
      name="instruments"
      line={TEXT.line}
      {...(commands.length > 0 && { next: TEXT.list })}
      onNext={list}
      onBack={onBack}
    >
      <Panel title={TEXT.rpm}>
        <Columns>
          {groups.map(({ rulebook, codes }) => (
            <CheckboxGroupField
              key={rulebook}
              label={RULEBOOK_NAMES[rulebook]}
              options={codes.map((code) => ({
                value: code,
                label: code,
                ...(isListed(code) && { hint: TEXT.listed, isDisabled: true }),
              }))}
              value={[...codes.filter(isListed), ...(ticked[rulebook] ?? [])]}
              onChange={(chosen) => onTick({ ...ticked, [rulebook]: chosen })}
            />
          ))}
        </Columns>
      </Panel>
      <Panel title={RULEBOOK_NAMES['rif-2017']}>
        <Stack>
          <p className="muted">{contracts.join(', ') || t(TEXT.noContract)}</p>
          <Row>
            <Button small icon={Plus} label={TEXT.contract} onPress={() => openListing()} />
          </Row>
        </Stack>
      </Panel>
      {failure}
    </Step>
  )
}
