import { useEffect, useState, type ComponentType, type ReactNode } from 'react'

/**
 * A component whose code is fetched when it is first drawn. React's `lazy` would hold it back for 300 ms, where a local
 * file takes a few. A failure goes to the nearest error boundary.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  meanwhile: ReactNode = null,
): ComponentType<Props> {
  let loaded: { default: ComponentType<Props> } | undefined
  return function OnDemand(props: Props): ReactNode {
    const [code, setCode] = useState(loaded)
    useEffect(() => {
      if (code) return
      load().then(
        (arrived) => setCode((loaded = arrived)),
        (error: unknown) =>
          setCode(() => {
            throw error
          }),
      )
    }, [code])
    return code ? <code.default {...props} /> : meanwhile
  }
}
