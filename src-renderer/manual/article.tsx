import { createContext, use, useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react'
import Markdown, { type Components, type ExtraProps } from 'react-markdown'
import remarkGfm from 'remark-gfm'
import { Dialog } from '../kit/index.ts'
import { folderOf, follow, sectionsOf, type Place } from './book.ts'
import { PAGES, PICTURES } from './files.ts'

interface ArticleProps {
  place: Place
  onGo: (place: Place) => void
}

const Shown = createContext<ArticleProps>({ place: { path: '' }, onGo: () => {} })

/** The address bar holds the desk's route, so a link turns the page without it. One that leaves the docs is only words. */
function PageLink({ href = '', children }: ComponentProps<'a'>): ReactNode {
  const { place, onGo } = use(Shown)
  const target = follow(place.path, href)
  if (!target || !PAGES[target.path]) return children
  return (
    <button type="button" role="link" className="link" onClick={() => onGo(target)}>
      {children}
    </button>
  )
}

function Picture({ src = '', alt = '' }: ComponentProps<'img'>): ReactNode {
  const [isLarge, setLarge] = useState(false)
  const address = PICTURES[follow(use(Shown).place.path, src)?.path ?? '']
  return (
    <>
      <button type="button" className="manual-picture" onClick={() => setLarge(true)}>
        <img src={address} alt={alt} />
      </button>
      {isLarge && (
        <Dialog title={alt} size="full" flush onClose={() => setLarge(false)}>
          <img className="manual-enlarged" src={address} alt={alt} />
        </Dialog>
      )}
    </>
  )
}

function SectionHeading({ node, children }: ComponentProps<'h2'> & ExtraProps): ReactNode {
  const { path, anchor } = use(Shown).place
  const sought = sectionsOf(PAGES[path] ?? '').find((section) => section.anchor === anchor)
  return (
    <h4 aria-current={sought && sought.line === node?.position?.start.line ? 'location' : undefined}>{children}</h4>
  )
}

// The dialog's own title is of the second level.
const COMPONENTS: Components = { a: PageLink, img: Picture, h1: 'h3', h2: SectionHeading, h3: SectionHeading }

export function Article(props: ArticleProps): ReactNode {
  const { place } = props
  const article = useRef<HTMLElement>(null)
  useEffect(() => {
    const heading = place.anchor ? article.current?.querySelector('[aria-current]') : null
    if (heading) heading.scrollIntoView()
    else article.current?.scrollTo(0, 0)
  }, [place])
  return (
    <article
      ref={article}
      className="manual-page"
      tabIndex={0}
      lang={place.path.startsWith(folderOf('pl')) ? 'pl' : 'en'}
    >
      <Shown value={props}>
        <Markdown remarkPlugins={[remarkGfm]} components={COMPONENTS}>
          {PAGES[place.path]}
        </Markdown>
      </Shown>
    </article>
  )
}
