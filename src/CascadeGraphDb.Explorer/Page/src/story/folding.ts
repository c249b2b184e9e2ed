import { groupBy, largestFirst, sum } from '../shared/lists'
import { counted, whole } from '../shared/words'
import type { Voter } from './voters'

/** What one mark stands for: a voter, or a fold of several. */
export interface Piece {
  id: string
  /** In activation order. */
  voters: Voter[]
  /** The piece of the nearest voter up its chain who is drawn alone. */
  parent: Piece | null
}

export const USUAL_MARKS = 800
export const MOST_MARKS = 6400

const SMALLEST_FOLDED_TIER = 5
const MOST_PINNED = 100
const SEEDS_SHARE = 1 / 50

export const isFold = (piece: Piece): boolean => piece.voters.length > 1
export const markId = (voter: Voter): string => `v${voter.index}`

/** By voter, the fold that hides it among those of one parent, or null where it is drawn. */
type Hiding = (string | null)[]

/** Hides whole tiers of voters who lead nowhere, the largest first, if that is enough. */
function hideTiers(voters: Voter[], most: number): Hiding | null {
  const hiding: Hiding = voters.map(() => null)
  const parents = new Set(voters.map(({ parent }) => parent))
  const ends = voters.filter((voter) => voter.parent && !parents.has(voter))
  let marks = voters.length
  for (const tier of largestFirst(groupBy(ends, (voter) => `${voter.parent!.index} ${voter.tier}`))) {
    if (marks <= most || tier.length < SMALLEST_FOLDED_TIER) break
    for (const voter of tier) hiding[voter.index] = `tier${voter.tier}`
    marks -= tier.length - 1
  }
  return marks <= most ? hiding : null
}

/** Keeps the leading seeds, and the voters through whom the story reached most others. Each gets one fold at most. */
function hideBranches(voters: Voter[], most: number): Hiding {
  const reach = voters.map(() => 1)
  for (const { parent, index } of voters.toReversed()) {
    if (parent) reach[parent.index] += reach[index]
  }
  const hiding: Hiding = voters.map(() => 'rest')
  const ranked = voters.toSorted((left, right) => reach[right.index] - reach[left.index])
  const seeds = ranked.filter(({ parent }) => !parent).slice(0, most * SEEDS_SHARE)
  for (const voter of [...new Set([...seeds, ...ranked])].slice(0, most / 3)) hiding[voter.index] = null
  return hiding
}

/** Cuts a story into at most `most` pieces, parents first. A chain is drawn as well, though it would be hidden. */
export function fold(voters: Voter[], most: number, chain: Voter[] = []): Piece[] {
  const hiding = hideTiers(voters, most) ?? hideBranches(voters, most)
  for (const voter of chain.slice(-MOST_PINNED)) hiding[voter.index] = null

  const pieces = new Map<string, Piece>()
  const nearestDrawn: (Piece | null)[] = []
  for (const voter of voters) {
    const parent = voter.parent && nearestDrawn[voter.parent.index]
    const hider = hiding[voter.index]
    const id = hider === null ? markId(voter) : `${hider}-${parent?.id ?? 'story'}`
    const piece = pieces.get(id) ?? { id, voters: [], parent }
    pieces.set(id, piece)
    piece.voters.push(voter)
    nearestDrawn.push(hider === null ? piece : parent)
  }
  for (const piece of pieces.values()) {
    if (!isFold(piece)) piece.id = markId(piece.voters[0])
  }
  return [...pieces.values()]
}

const isTier = ({ voters }: Piece): boolean => voters.every(({ tier }) => tier === voters[0].tier)

export function describeFold(piece: Piece): string {
  const { voters, parent } = piece
  const count = counted(voters.length, 'voter')
  if (!parent) return `${count} in the branches of ${counted(voters.filter((one) => !one.parent).length, 'other seed')}`
  return `${count}${isTier(piece) ? ` of tier ${voters[0].tier},` : ''} reached through ${parent.voters[0].id}`
}

export function describeFolding(pieces: Piece[]): string {
  const folds = pieces.filter(isFold)
  const tiers = folds.filter(isTier).length
  const size = (some: Piece[]): string => whole(sum(some, ({ voters }) => voters.length))
  const kinds = [
    tiers ? counted(tiers, 'tier') : '',
    folds.length > tiers ? counted(folds.length - tiers, 'group of small branches', 'groups of small branches') : '',
  ]
  return folds.length
    ? `${size(folds)} of ${size(pieces)} voters are folded into squares: ${kinds.filter(Boolean).join(' and ')}.`
    : ''
}
