import type { VNode } from 'preact'
import type { StoryPage } from '../api'
import { SaveButtons } from '../saving/SaveButtons'
import { TableSheet } from '../saving/Sheet'
import { Alert, Notice, useTitle, type ViewProps } from '../shared/controls'
import { useRemote } from '../shared/remote'
import { linkTo, withSettings } from '../shared/route'
import { counted, storyName, whole } from '../shared/words'
import { MEASURES, spelled } from './measures'
import { StoryTable } from './StoryTable'

const rangeOf = ({ first, stories, matches }: StoryPage): string =>
  `${whole(first)}–${whole(first + stories.length - 1)} of ${counted(matches, 'story', 'stories')}`

export function StoriesView({ route, theme, source }: ViewProps): VNode {
  const [search, sort] = [route.get('search') ?? '', route.get('sort') ?? 'fanVotes']
  const order = route.get('order') === 'ascending' ? 'ascending' : 'descending'
  const { data: list, failure, isCurrent } = useRemote<StoryPage>(
    source && withSettings('stories', { search, sort, order, page: route.get('page') }), { poll: source?.isGraph })
  useTitle('Stories')

  const sortBy = (column: string): void => {
    const ascends = column === sort ? order === 'descending' : column === 'title'
    route.set({ sort: column, order: ascends ? 'ascending' : null, page: null })
  }
  const openFirst = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && isCurrent && list?.matches) location.hash = linkTo('story', { id: list.stories[0].id })
  }
  const figure = (): VNode => (
    <TableSheet title="Stories" subtitle={rangeOf(list!)} theme={theme} isNumeric={(column) => column > 0} rows={[
      ['Story', ...MEASURES.map(({ name }) => name)],
      ...list!.stories.map((story) => [storyName(story), ...MEASURES.map((measure) => spelled(measure, story))]),
    ]} />
  )

  return (
    <main class="stories">
      <div class="heading">
        <h1>Stories</h1>
        <input id="search" type="search" placeholder="Search titles and ids" aria-label="Search stories" value={search}
          ref={focusOnce} onKeyDown={openFirst}
          onInput={(event) => route.set({ search: event.currentTarget.value || null, page: null })} />
        <SaveButtons route={route} name="stories" figure={list?.matches ? figure : null} />
      </div>
      <Alert failure={failure} />
      {list && list.uncomputed > 0 && (
        <p class="aside">
          No stored results yet for {counted(list.uncomputed, 'story', 'stories')}. You can open any story;
          {' '}<code>cascadegraph compute</code> fills in the list.
        </p>
      )}
      <div class="card" aria-busy={!isCurrent}>
        {list?.matches
          ? <StoryTable stories={list.stories} sort={sort} order={order} onSort={sortBy} />
          : !failure && <NoStories list={list} isGraph={source?.isGraph ?? false} />}
      </div>
      {list && list.matches > 0 && (
        <div class="pager">
          <span role="status">{rangeOf(list)}</span>
          <button disabled={list.page === 1} onClick={() => route.set({ page: list.page - 1 })}>Previous</button>
          <button disabled={list.page === list.pages} onClick={() => route.set({ page: list.page + 1 })}>Next</button>
        </div>
      )}
    </main>
  )
}

const focusOnce = (input: HTMLInputElement | null): void => input?.focus()

function NoStories({ list, isGraph }: { list: StoryPage | null, isGraph: boolean }): VNode {
  if (!list) return <Notice title="Reading the stories…" />
  if (list.total > 0) return <Notice title="No story matches">Every word must be in its title or id.</Notice>
  return isGraph
    ? (
        <Notice title="This graph has no stories yet">
          Load some with <code>cascadegraph sync</code>, and they will appear here.
        </Notice>
      )
    : <Notice title="These files have no votes" />
}
