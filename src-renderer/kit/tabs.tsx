import type { ReactNode } from 'react'
import { Tabs as AriaTabs, Tab, TabList, TabPanel } from 'react-aria-components'
import { setQuery, useRoute } from '../stores/route.ts'
import { useT, type Words } from './words.ts'

interface TabSpec {
  id: string
  label: Words
  /** Shown beside the label, unless it is 0. */
  count?: number
  content: ReactNode
}

interface TabsProps {
  label: Words
  tabs: readonly (TabSpec | false | null | undefined)[]
  /** Keeps the chosen tab in the route's query under this name, so that a link can lead to it. */
  param?: string
  value?: string
  onChange?: (id: string) => void
}

export function Tabs({ label, tabs, param, value, onChange }: TabsProps): ReactNode {
  const t = useT()
  const shown = tabs.filter((tab) => !!tab)
  const inRoute = useRoute((route) => param && route.query[param])
  function choose(id: string): void {
    if (param) setQuery({ [param]: id })
    onChange?.(id)
  }
  return (
    <AriaTabs
      className="tabs"
      selectedKey={param ? (shown.find((tab) => tab.id === inRoute) ?? shown[0])?.id : value}
      onSelectionChange={(key) => choose(String(key))}
    >
      <TabList className="tab-list" aria-label={t(label)}>
        {shown.map((tab) => (
          <Tab key={tab.id} id={tab.id} className="tab">
            {t(tab.label)}
            {!!tab.count && <span className="count">{tab.count}</span>}
          </Tab>
        ))}
      </TabList>
      {shown.map((tab) => (
        <TabPanel key={tab.id} id={tab.id} className="tab-panel">
          {tab.content}
        </TabPanel>
      ))}
    </AriaTabs>
  )
}
