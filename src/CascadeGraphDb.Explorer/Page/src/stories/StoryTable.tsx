import type { VNode } from 'preact'
import type { StoryListing } from '../api'
import { extent } from '../shared/lists'
import { linkTo } from '../shared/route'
import { percent, storyName } from '../shared/words'
import { MEASURES, spelled } from './measures'

interface Props {
  stories: StoryListing[]
  sort: string
  order: 'ascending' | 'descending'
  onSort: (column: string) => void
}

export function StoryTable({ stories, sort, order, onSort }: Props): VNode {
  const [, mostVotes] = extent(stories, ({ votes }) => votes ?? 0)
  const header = (key: string, name: string, meaning: string): VNode => (
    <th key={key} scope="col" class={key === 'title' ? '' : 'number'} aria-sort={key === sort ? order : undefined}>
      <button data-sort={key} title={meaning} onClick={() => onSort(key)}>{name}</button>
    </th>
  )
  return (
    <table id="stories">
      <thead>
        <tr>
          {header('title', 'Story', 'Its title, or else its id')}
          <th scope="col">Share of fan votes</th>
          {MEASURES.map(({ key, name, meaning }) => header(key, name, meaning))}
        </tr>
      </thead>
      <tbody>
        {stories.map((story) => (
          <tr key={story.id}>
            <th scope="row">
              <a href={linkTo('story', { id: story.id })}>{storyName(story)}</a>
              {story.title && <small>{story.id}</small>}
            </th>
            <td><VotesBar story={story} most={mostVotes} /></td>
            {MEASURES.map((measure) => <td key={measure.key} class="number">{spelled(measure, story)}</td>)}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

/** As long as the story has votes, and filled as far as they came from fans. */
function VotesBar({ story: { votes, fanVotes }, most }: { story: StoryListing, most: number }): VNode | null {
  if (!votes || fanVotes === null) return null
  return (
    <span class="votes">
      <span class="bar" style={{ width: `${110 * votes / most}px` }}>
        <span style={{ width: `${100 * fanVotes / votes}%` }} />
      </span>
      {percent(fanVotes / votes)}
    </span>
  )
}
