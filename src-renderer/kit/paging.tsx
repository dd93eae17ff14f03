import { ChevronLeft, ChevronRight } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button } from './button.tsx'
import { ComboField } from './fields/combo-field.tsx'
import { COMMON } from './common.ts'
import { setQuery, useRoute } from '../stores/route.ts'
import { useMembers } from '../stores/venue.ts'
import type { Rows } from '#shared/api/rows.ts'
import { m } from '#shared/text/message.ts'

const TEXT = { newer: m('Newer', 'Nowsze'), older: m('Older', 'Starsze'), all: m('All members', 'Wszyscy członkowie') }

interface Paging {
  before: number | undefined
  buttons: (page: Rows<{ number: number }> | undefined) => ReactNode
}

/** Turns the pages of a list. Other `filters` start it afresh. */
export function usePaging(filters: object): Paging {
  const list = JSON.stringify(filters)
  const [turned, setTurned] = useState({ list, befores: [] as number[] })
  const befores = turned.list === list ? turned.befores : []
  function buttons(page: Rows<{ number: number }> | undefined): ReactNode {
    const oldest = page?.hasOlder ? page.rows.at(-1) : undefined
    if (befores.length === 0 && !oldest) return null
    return (
      <>
        <Button
          iconOnly
          icon={ChevronLeft}
          label={TEXT.newer}
          isDisabled={befores.length === 0}
          onPress={() => setTurned({ list, befores: befores.slice(0, -1) })}
        />
        <Button
          iconOnly
          icon={ChevronRight}
          label={TEXT.older}
          isDisabled={!oldest}
          onPress={() => oldest && setTurned({ list, befores: [...befores, oldest.number] })}
        />
      </>
    )
  }
  return { before: befores.at(-1), buttons }
}

/** The member whose rows are listed: the page's own, or else one chosen in a field and kept in the route. */
export function useMemberFilter(fixed: string | undefined): { member: string | undefined; field: ReactNode } {
  const chosen = useRoute((route) => route.query.member) || undefined
  const options = useMembers().map(({ id, name }) => ({ value: id, label: name || id, detail: id }))
  if (fixed) return { member: fixed, field: null }
  return {
    member: chosen,
    field: (
      <ComboField
        options={options}
        placeholder={TEXT.all}
        label={COMMON.member}
        hideLabel
        value={chosen}
        onChange={(member) => setQuery({ member })}
      />
    ),
  }
}
