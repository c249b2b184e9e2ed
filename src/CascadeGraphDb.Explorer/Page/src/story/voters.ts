import type { StoryPicture } from '../api'

/** A member of a story's cascades. Lists of voters are in activation order, so a parent comes before its children. */
export interface Voter {
  index: number
  id: string
  order: number
  /** Since the story's first vote. */
  seconds: number
  log10Phi: number
  tier: number
  depth: number
  cascadeCount: number
  /** The index of the seed that gives most of its phi. */
  seed: number
  /** Its main friend, by default the one with the largest phi, or null for a seed. */
  parent: Voter | null
  /** The indexes of its friends who voted earlier. */
  friends: number[]
}

export function votersOf({ voters: columns }: StoryPicture): Voter[] {
  const voters: Voter[] = []
  columns.id.forEach((id, index) => voters.push({
    index,
    id,
    order: columns.order[index],
    seconds: columns.seconds[index],
    log10Phi: columns.log10Phi[index],
    tier: columns.tier[index],
    depth: columns.depth[index],
    cascadeCount: columns.cascadeCount[index],
    seed: columns.seed[index],
    parent: voters[columns.parent[index]] ?? null,
    friends: columns.friends[index],
  }))
  return voters
}

/** A selected voter, and those who are lit up with it. */
export interface Selection {
  voter: Voter
  /** From a seed to the voter, through each one's main friend. */
  chain: Voter[]
  /** The others in its tier. */
  peers: Voter[]
  /** A seed's cascade. It is empty for any other voter. */
  cascade: Voter[]
}

function cascadeOf(voters: Voter[], seed: Voter): Voter[] {
  const reached = new Set([seed.index])
  return voters.filter(({ index, friends }) => friends.some((friend) => reached.has(friend)) && reached.add(index))
}

export function select(voters: Voter[], id: string | null): Selection | null {
  const voter = id === null ? undefined : voters.find((one) => one.id === id)
  if (!voter) return null
  const chain: Voter[] = []
  for (let step: Voter | null = voter; step; step = step.parent) chain.push(step)
  const peers = voters.filter((one) => one.tier === voter.tier && one !== voter)
  return { voter, chain: chain.reverse(), peers, cascade: voter.parent ? [] : cascadeOf(voters, voter) }
}

/** Where an arrow key leads from a voter: along the links, or through the order of voting. */
export function neighbour(voters: Voter[], from: Voter | undefined, key: string): Voter | undefined {
  if (!from) return key.startsWith('Arrow') ? voters[0] : undefined
  switch (key) {
    case 'ArrowLeft': return from.parent ?? from
    case 'ArrowRight': return voters.find((voter) => voter.parent === from) ?? from
    case 'ArrowUp': return voters[from.index - 1] ?? from
    case 'ArrowDown': return voters[from.index + 1] ?? from
    default: return undefined
  }
}
