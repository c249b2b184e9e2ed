import type { SeedShare, StoryPicture, VoterDetails } from '../api'
import { sum } from '../shared/lists'
import { counted, duration, fromLog10, percent, rounded, whole } from '../shared/words'
import type { Voter } from '../story/voters'

export function hintOf({ id, order, log10Phi, parent, tier, cascadeCount }: Voter): string {
  const role = !parent ? 'a seed' : `tier ${tier}${cascadeCount > 1 ? `, in ${whole(cascadeCount)} cascades` : ''}`
  return `${id}\nVote ${whole(order)}, φ ${fromLog10(log10Phi)}, ${role}`
}

function sourcesOf(shares: SeedShare[]): string {
  const [first] = shares
  const steps = Number(sum(shares, (part) => part.share * part.steps).toFixed(1))
  const from = shares.length === 1
    ? `the seed ${first.seed}`
    : `${whole(shares.length)} seeds, most strongly ${first.seed} (${percent(first.share)})`
  const how = steps === 1 ? 'one step' : `${rounded(steps)} steps on average`
  return `The story reached them from ${from}, in ${how}.`
}

/** Sets phi against alpha, which is what a fan of one seed and of nobody else gets. */
function strengthOf({ log10Phi, depth, friends }: Voter, alpha: number): string {
  const ratio = log10Phi - Math.log10(alpha)
  const start = `Their φ of ${fromLog10(log10Phi)} is`
  if (Math.abs(ratio) < 0.003) return `${start} just what a seed gives a fan.`
  // A seed's only fan can differ too, by the seed's weight or the link's own alpha.
  const reason = depth === 1 && friends.length === 1 ? ''
    : ratio > 0 ? ', since several paths add up' : ', since each step weakens it'
  return `${start} ${fromLog10(Math.abs(ratio))} times ${ratio > 0 ? 'what' : 'less than'} a seed gives a fan${reason}.`
}

/** Says in plain words what a voter's numbers mean. The voter is missing where the picture does not hold the user. */
export function sentencesOf(story: StoryPicture, voter: Voter | undefined, details: VoterDetails): string {
  const { user, voted, shares } = details
  if (!voter) {
    if (shares.length) return `${user} is in this story, but not in the cascade of ${story.focus}.`
    return voted
      ? `${user} voted, but neither after a friend nor before a fan, and so is in no cascade.`
      : `${user} did not vote on this story.`
  }
  const when = voter.order === 1
    ? `${user} voted first`
    : `${user} cast vote ${whole(voter.order)}, ${duration(voter.seconds)} into the story`
  if (!voter.parent) {
    const reached = (story.cascades.find(({ seed }) => seed === user)?.size ?? 1) - 1
    return `${when}, before any of their friends. That makes them a seed, and their cascade reached `
      + `${counted(reached, 'other voter')}.`
  }
  const shown = story.focus === null ? shares : shares.filter(({ seed }) => seed === story.focus)
    .map((part) => ({ ...part, share: 1 }))
  const friends = `${counted(voter.friends.length, 'friend')}${story.focus === null ? '' : ' in this cascade'}`
  return `${when}, after ${friends}. ${shown.length ? sourcesOf(shown) : ''} ${strengthOf(voter, story.alpha)}`
}
