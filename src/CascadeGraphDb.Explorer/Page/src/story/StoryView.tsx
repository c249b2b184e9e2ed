import type { VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { StoryPicture } from '../api'
import { Alert, Notice, useTitle, type ViewProps } from '../shared/controls'
import { useRemote } from '../shared/remote'
import { withSettings } from '../shared/route'
import { counted, storyName } from '../shared/words'
import { Spread } from './Spread'
import { StoryHeading } from './StoryHeading'

/** Fetches a story, and fetches it again whenever the graph has new results for it. */
export function StoryView({ id, ...view }: ViewProps & { id: string }): VNode {
  const { route, source } = view
  const [version, setVersion] = useState('')
  const { data: story, failure, isCurrent } = useRemote<StoryPicture>(
    withSettings('story', { story: id, alpha: route.get('alpha'), seed: route.get('cascade') }), { version })
  const stamp = useRemote<{ version: string }>(
    source?.isGraph && story ? withSettings('version', { story: id }) : null, { poll: true })
  useEffect(() => {
    if (stamp.data && story && stamp.data.version !== story.version) setVersion(stamp.data.version)
  }, [stamp.data])
  useTitle(story ? storyName(story) : id)

  return (
    <main class="story" aria-busy={!isCurrent}>
      <Alert failure={failure ?? stamp.failure} />
      {!story && !failure && <Notice title="Reading the story…" />}
      {story && (story.voters.id.length
        ? <Spread story={story} {...view} />
        : <><StoryHeading story={story} /><div class="card"><NothingToDraw story={story} /></div></>)}
    </main>
  )
}

function NothingToDraw({ story: { totals } }: { story: StoryPicture }): VNode {
  return totals.cascades > 0
    ? (
        <Notice title="This story is too large to list its voters">
          Its phi vectors have more components than the limit, so it has only the totals above.
          {' '}<code>--max-phi-components</code> raises the limit.
        </Notice>
      )
    : (
        <Notice title="This story has no cascade">
          It has {counted(totals.votes, 'vote')}, and nobody voted after a friend of theirs.
        </Notice>
      )
}
