import type { VNode } from 'preact'
import type { StoryPicture, VoterDetails } from '../api'
import { Some } from '../shared/controls'
import { linkTo, type Route } from '../shared/route'
import { counted, fromLog10, moment, percent, storyName } from '../shared/words'
import type { Look } from '../story/storyScene'
import type { Voter } from '../story/voters'
import { Bar, useSeedColours } from './Bar'
import { sentencesOf } from './sentences'

interface Props {
  user: string
  story: StoryPicture
  look: Look
  /** Null while they are on their way. */
  details: VoterDetails | null
  route: Route
}

export function VoterPanel({ user, story, look, details, route }: Props): VNode {
  const { selection } = look
  const colourOf = useSeedColours(look)
  const chip = ({ id }: Voter): VNode => <a href={route.link({ voter: id })}>{id}</a>
  return (
    <>
      <h2 id="voter">
        <bdi>{user}</bdi>
        <button class="link" onClick={() => route.set({ voter: null })}>Close</button>
      </h2>
      <p id="sentence" aria-live="polite">{details && sentencesOf(story, selection?.voter, details)}</p>
      {details && details.shares.length > 0 && selection?.voter.parent !== null && (
        <section id="shares">
          <h3>φ by seed</h3>
          <Some kind="bars" items={details.shares} first={4} show={({ seed, share, log10Phi }) => (
            <Bar name={seed} share={share} colour={colourOf(seed)} value={percent(share)}
              hint={`φ ${fromLog10(log10Phi)}`} onClick={() => route.set({ voter: seed })} />
          )} />
        </section>
      )}
      {selection?.voter.parent && (
        <section id="chain">
          <h3>Chain from the seed <small>through each one's main friend</small></h3>
          <Some kind="chips chain" items={selection.chain} first={12} show={chip} />
        </section>
      )}
      {selection && (
        <section id="peers">
          <h3>Tier {selection.voter.tier} <small>{describeTier(selection.voter, selection.peers.length)}</small></h3>
          <Some kind="chips" items={selection.peers} first={8} show={chip} />
        </section>
      )}
      {details && (details.voted || details.otherStories.length > 0) && (
        <section id="others">
          <h3>Other stories <small>{counted(details.otherStories.length, 'vote')}</small></h3>
          <Some kind="rows" items={details.otherStories} first={5} show={(other) => (
            <>
              <a href={linkTo('story', { id: other.id, voter: user })}>{storyName(other)}</a>
              <small>{moment(other.at)}</small>
            </>
          )} />
        </section>
      )}
    </>
  )
}

function describeTier({ parent }: Voter, others: number): string {
  if (!parent) return others ? counted(others, 'other seed') : 'the only seed'
  return others ? `${counted(others, 'other')} reached in the same way` : 'nobody else was reached in this way'
}
