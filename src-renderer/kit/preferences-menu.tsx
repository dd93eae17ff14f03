import { Settings2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Dialog, DialogTrigger, Popover } from 'react-aria-components'
import { m } from '#shared/text/message.ts'
import { prefer, usePreferences } from '../stores/preferences.ts'
import { Button } from './button.tsx'
import { CheckboxField, RadioField } from './fields/choice-fields.tsx'
import { useT } from './words.ts'

const TITLE = m('Language, units and appearance', 'Język, jednostki i wygląd')

export function PreferencesMenu(): ReactNode {
  const t = useT()
  const { language, theme, sound, quantities } = usePreferences()
  return (
    <DialogTrigger>
      <Button variant="quiet" iconOnly icon={Settings2} label={TITLE} />
      <Popover className="popover" placement="bottom end" offset={6}>
        <Dialog className="dialog dialog-body" aria-label={t(TITLE)}>
          <RadioField
            label="Język / Language"
            layout="segments"
            options={[
              { value: 'pl', label: 'Polski' },
              { value: 'en', label: 'English' },
            ]}
            value={language}
            onChange={(choice) => prefer('language', choice)}
          />
          <RadioField
            label={m('Quantities in tables', 'Ilości w tabelach')}
            hint={m(
              'A bare number that you type is always rights or contracts.',
              'Wpisana liczba bez jednostki to zawsze prawa lub kontrakty.',
            )}
            layout="segments"
            options={[
              { value: 'count', label: m('Rights and contracts', 'Prawa i kontrakty') },
              { value: 'energy', label: m('MWh and toe', 'MWh i toe') },
            ]}
            value={quantities}
            onChange={(choice) => prefer('quantities', choice)}
          />
          <RadioField
            label={m('Theme', 'Motyw')}
            layout="segments"
            options={[
              { value: 'system', label: m('As the system', 'Systemowy') },
              { value: 'light', label: m('Light', 'Jasny') },
              { value: 'dark', label: m('Dark', 'Ciemny') },
            ]}
            value={theme}
            onChange={(choice) => prefer('theme', choice)}
          />
          <CheckboxField
            label={m('Sound for urgent matters', 'Dźwięk przy pilnych sprawach')}
            value={sound === 'on'}
            onChange={(isOn) => prefer('sound', isOn ? 'on' : 'off')}
          />
        </Dialog>
      </Popover>
    </DialogTrigger>
  )
}
