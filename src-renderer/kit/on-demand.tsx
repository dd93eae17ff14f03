import { useEffect, useState, type FunctionComponent, type ReactNode } from 'react'

/**
 * The component that a module exports as `name`, fetched when it is first drawn. React's `lazy` would hold it back for 300 ms, where a local
 * file takes a few. A failure goes to the nearest error boundary.
 */
export function onDemand<Name extends string, Module extends Record<Name, FunctionComponent<never>>>(
  load: () => Promise<Module>,
  name: Name,
  meanwhile: ReactNode = null,
): Module[Name] {
  let loaded: Module | undefined
  function OnDemand(props: object): ReactNode {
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
    const Component = code?.[name] as FunctionComponent | undefined
    return Component ? <Component {...props} /> : meanwhile
  }
  return OnDemand as FunctionComponent<never> as Module[Name]
}
