import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { StoryPicture } from '../api'
import { Some } from '../shared/controls'
import type { Route } from '../shared/route'
import { counted, fromLog10, percent, whole } from '../shared/words'
import { Bar, useSeedColours } from '../voter/Bar'
import type { Look } from './storyScene'

export function summaryOf({ totals }: StoryPicture): string {
  const { votes, fanVotes, cascades, collisions, diameter } = totals
  return `Of ${counted(votes, 'voter')}, ${whole(fanVotes)} (${percent(fanVotes / votes)}) voted after a friend. `
    + `The story spread from ${counted(cascades, 'seed')}, along chains of up to ${counted(diameter, 'step')}`
    + (collisions ? `, and reached ${counted(collisions, 'voter')} from more than one.` : '.')
}

/** What stands beside a story until a voter is selected. */
export function Overview({ story, look, route }: { story: StoryPicture, look: Look, route: Route }): VNode {
  const colourOf = useSeedColours(look)
  const cascades = useMemo(() => story.cascades.toSorted((left, right) => right.size - left.size), [story])
  return (
    <>
      <h2>What happened</h2>
      <p>{summaryOf(story)}</p>
      <p class="aside">
        A seed found the story alone and passed it on. φ adds up all the paths from the seeds to a voter, and each step
        multiplies a path by α. Level φ means branching, falling φ a chain, and rising φ a community.
        Select a voter in either picture.
      </p>
      <h3>Cascades <small>choose one to see it alone</small></h3>
      <Some kind="bars" items={cascades} first={6} show={({ seed, size, log10MaxPhi }) => (
        <Bar name={seed} share={size / cascades[0].size} colour={colourOf(seed)} isChosen={seed === story.focus}
          value={counted(size, 'voter')} hint={log10MaxPhi === null ? '' : `Largest φ: ${fromLog10(log10MaxPhi)}`}
          onClick={() => route.set({ cascade: seed === story.focus ? null : seed })} />
      )} />
    </>
  )
}
