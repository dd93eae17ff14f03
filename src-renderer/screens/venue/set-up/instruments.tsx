import { Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import {
  Button,
  CheckboxGroupField,
  Columns,
  Panel,
  Row,
  Stack,
  useCommand,
  useInstruments,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { openListing } from '../../contracts/index.ts'
import { RULEBOOK_NAMES } from '../../markets/index.ts'
import { Step } from './frame.tsx'

const TEXT = {
  line: m(
    'The venue is running, and you are signed in. Each instrument follows its own rulebook: tick those to be listed. More can be listed at any time.',
    'Giełda już działa, a Ty masz do niej dostęp. Każdy instrument podlega swoim zasadom obrotu: zaznacz te, które mają być notowane. Kolejne można dodać w każdej chwili.',
  ),
  rpm: m('Certificates (RPM)', 'Prawa majątkowe (RPM)'),
  listed: m('listed', 'notowany'),
  noContract: m('No contract is listed.', 'Nie ma notowanych kontraktów.'),
  contract: m('List a contract…', 'Wprowadź kontrakt…'),
}

/** The standard instruments' codes; any other is listed on the Markets screen. */
const usualCodes = (year: string): { rulebook: 'oze' | 'ee-2017'; codes: string[] }[] => [
  { rulebook: 'oze', codes: ['PMOZE', 'PMOZE_A', 'PMOZE-BIO'] },
  { rulebook: 'ee-2017', codes: ['PMEF_F', `PMEF-${year}`] },
]

export function InstrumentsStep({ onDone }: { onDone: () => void }): ReactNode {
  const t = useT()
  const listings = useInstruments()
  const groups = usualCodes(useToday().slice(0, 4))
  const [ticked, setTicked] = useState<Record<string, string[]>>({})
  const { send, failure } = useCommand()
  const isListed = (code: string): boolean => listings.some((listing) => listing.code === code)
  const contracts = listings.filter(({ market }) => market === 'RIF').map(({ code }) => code)

  async function list(): Promise<void> {
    const commands = groups.flatMap(({ rulebook }) =>
      (ticked[rulebook] ?? [])
        .filter((code) => !isListed(code))
        .map((code) => ({ cmd: 'instrument.list', code, rulebook })),
    )
    if (commands.length === 0 || (await send({ cmd: 'batch', commands })).ok) onDone()
  }

  return (
    <Step name="instruments" line={TEXT.line} onNext={list}>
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
              onChange={(chosen) => setTicked({ ...ticked, [rulebook]: chosen })}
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
