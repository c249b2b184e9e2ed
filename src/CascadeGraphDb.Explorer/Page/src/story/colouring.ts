import { groupBy, largestFirst } from '../shared/lists'
import type { Theme } from '../shared/theme'
import { shortened } from '../shared/words'
import type { Voter } from './voters'

export interface Colouring {
  /** The colour of the voter's group. A seed's own mark is red instead. */
  of: (voter: Voter) => string
  key: { colour: string, name: string }[]
  meaning: string
}

/**
 * A voter takes the colour of the seed that gives most of its phi. Only the seeds that lead most voters have one.
 * `slots` holds the seed of each colour and is updated, so that a seed keeps its colour as alpha or the votes change.
 */
export function byCascade(voters: Voter[], theme: Theme, slots: string[]): Colouring {
  const seedOf = (voter: Voter): string => voters[voter.seed].id
  const groups = largestFirst(groupBy(voters, seedOf))
  const leaders = groups.slice(0, theme.series.length).map(([member]) => seedOf(member))
  for (const seed of leaders.filter((leader) => !slots.includes(leader))) {
    slots[theme.series.findIndex((_, slot) => !leaders.includes(slots[slot]))] = seed
  }
  const colours = new Map(leaders.map((seed) => [seed, theme.series[slots.indexOf(seed)]]))
  const from = leaders.length <= 3 ? 'from ' : ''
  const key = [...colours].map(([seed, colour]) => ({ colour, name: from + shortened(seed, 12) }))
  return {
    of: (voter) => colours.get(seedOf(voter)) ?? theme.other,
    key: groups.length > leaders.length ? [...key, { colour: theme.other, name: 'other seeds' }] : key,
    meaning: 'the seed that gives most of it',
  }
}

/** Tiers of two voters or more take the colours in turn, the largest first. */
export function byTier(voters: Voter[], theme: Theme): Colouring {
  const tiers = largestFirst(groupBy(voters.filter(({ parent }) => parent), ({ tier }) => tier))
  const shared = tiers.filter((tier) => tier.length > 1).map(([member]) => member.tier)
  const colours = new Map(shared.map((tier, rank) => [tier, theme.series[rank % theme.series.length]]))
  const key = [...colours].slice(0, theme.series.length).map(([tier, colour], rank) =>
    ({ colour, name: `tier ${tier}${rank + theme.series.length < shared.length ? ', …' : ''}` }))
  return {
    of: ({ tier }) => colours.get(tier) ?? theme.other,
    key: tiers.length > shared.length ? [...key, { colour: theme.other, name: 'alone in its tier' }] : key,
    meaning: 'the voters who were reached in the same way',
  }
}
