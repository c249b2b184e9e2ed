import { render, type VNode } from 'preact'
import type { Source } from './api'
import { CypherView } from './cypher/CypherView'
import { useRemote } from './shared/remote'
import { linkTo, useRoute } from './shared/route'
import { useTheme } from './shared/theme'
import { StoriesView } from './stories/StoriesView'
import { StoryView } from './story/StoryView'
import './styles/theme.css'
import './styles/page.css'
import './styles/tables.css'
import './styles/story.css'
import './styles/cypher.css'

function App(): VNode {
  const route = useRoute()
  const { theme, isDark, toggle } = useTheme()
  const source = useRemote<Source>('source').data
  const story = route.view === 'story' ? route.get('id') : null
  const isConsole = route.view === 'cypher'
  const props = { route, theme, source }
  return (
    <>
      <header class="top">
        <a class="brand" href={linkTo('stories')}><img src="icon.svg" alt="" />CascadeGraphDb</a>
        <nav>
          <a href={linkTo('stories')} aria-current={!isConsole}>Stories</a>
          <a href={linkTo('cypher')} aria-current={isConsole}>Cypher</a>
        </nav>
        <span class="source">{source?.name}</span>
        <a class="quiet" href="licences.txt" target="_blank">Licences</a>
        <button id="theme" onClick={toggle}>{isDark ? 'Light' : 'Dark'} mode</button>
      </header>
      {isConsole ? <CypherView {...props} />
        : story !== null ? <StoryView key={story} id={story} {...props} />
          : <StoriesView {...props} />}
    </>
  )
}

render(<App />, document.body)
