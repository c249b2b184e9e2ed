import { LABEL_SIZE, type Link, type Mark, type Scene } from '../graph/scene'
import { sum } from '../shared/lists'
import type { Theme } from '../shared/theme'
import { shortened, whole } from '../shared/words'
import type { Colouring } from './colouring'
import { isFold, markId, type Piece } from './folding'
import type { Layout, Spot } from './layout'
import type { Selection, Voter } from './voters'

/** Everything that decides how a story looks at one moment. */
export interface Look {
  voters: Voter[]
  colouring: Colouring
  selection: Selection | null
  /** The order of the last vote that a replay has reached. */
  until: number
  theme: Theme
}

/** More links than this, beside each voter's strongest, would hide the cascades. */
const MOST_WEAK_LINKS = 600
const MOST_FRIENDS = 200
const FEW_MARKS = 40
const [NOT_YET, DIMMED] = [0.07, 0.22]

export const showsWeakLinks = (voters: Voter[]): boolean =>
  sum(voters, ({ friends }) => Math.max(0, friends.length - 1)) <= MOST_WEAK_LINKS

/** Labels these spots in turn, passing over any label that would cover an earlier one. */
function labelsOf(spots: Spot[]): Map<Piece, string> {
  const labels = new Map<Piece, string>()
  const taken: { x: number, y: number, half: number }[] = []
  for (const { piece, x, y: middle, radius } of spots) {
    const text = isFold(piece) ? `+${whole(piece.voters.length)}` : shortened(piece.voters[0].id, 14)
    const [y, half] = [middle - radius, 0.32 * LABEL_SIZE * text.length + 4]
    if (!taken.some((other) => Math.abs(other.y - y) < 1.4 * LABEL_SIZE && Math.abs(other.x - x) < other.half + half)) {
      taken.push({ x, y, half })
      labels.set(piece, text)
    }
  }
  return labels
}

function worthLabels(spots: Spot[], { selection, colouring, theme }: Look, chain: Set<Voter>): Spot[] {
  const lit = spots.filter(({ piece }) => chain.has(piece.voters[0]) && !isFold(piece))
  if (selection) return lit.length > 8 ? [lit.at(-1)!, lit[0]] : lit.toReversed()
  if (spots.length <= FEW_MARKS) return spots
  const folds = spots.filter(({ piece }) => isFold(piece))
    .sort((left, right) => right.piece.voters.length - left.piece.voters.length)
  const leaders = spots.filter(({ piece }) =>
    !piece.parent && !isFold(piece) && colouring.of(piece.voters[0]) !== theme.other)
  return [...leaders, ...folds.slice(0, 10)]
}

export function storyScene({ spots, axis, width, height }: Layout, look: Look): Scene {
  const { voters, colouring, selection, until, theme } = look
  const chain = new Set(selection?.chain)
  const friends = selection?.voter.friends.map((friend) => voters[friend]) ?? []
  const lit = new Set([...chain, ...friends, ...selection?.peers ?? []])
  const labels = labelsOf(worthLabels(spots, look, chain))
  const drawn = new Set(spots.map(({ piece }) => piece.id))
  const hasWeakLinks = showsWeakLinks(voters)
  const thickness = spots.length <= FEW_MARKS ? 1.8 : 1.1
  const marks: Mark[] = []
  const links: Link[] = []

  for (const { piece, x, y, radius } of spots) {
    const [voter] = piece.voters
    const [isAlone, hasCome] = [!isFold(piece), voter.order <= until]
    const isSeed = isAlone && !voter.parent
    const colour = isAlone || piece.parent ? colouring.of(voter) : theme.other
    const presence = (isLit: boolean): number => !hasCome ? NOT_YET : selection && !isLit ? DIMMED : 1
    marks.push({
      id: piece.id, x, y, radius,
      shape: isSeed ? 'diamond' : isAlone ? 'ellipse' : 'round-rectangle',
      colour: isSeed ? theme.seed : colour,
      opacity: presence(selection !== null && piece.voters.some((one) => lit.has(one))) * (isAlone ? 1 : 0.7),
      hasRing: isAlone && voter.cascadeCount > 1,
      hasHalo: isAlone && voter === selection?.voter,
      label: hasCome ? labels.get(piece) ?? '' : '',
    })

    const link = (source: string, style: Omit<Link, 'id' | 'source' | 'target'>): void => {
      if (drawn.has(source)) links.push({ id: `${source}>${piece.id}`, source, target: piece.id, ...style })
    }
    const weaker = isAlone ? voter.friends.filter((friend) => friend !== voter.parent?.index) : []
    for (const friend of voter === selection?.voter ? weaker.slice(-MOST_FRIENDS) : hasWeakLinks ? weaker : []) {
      link(markId(voters[friend]), voter === selection?.voter
        ? { form: 'dashes', colour: theme.muted, width: 1, opacity: 0.7 * presence(true) }
        : { form: 'line', colour: theme.other, width: 0.7, opacity: hasCome ? 0.3 * presence(false) : 0 })
    }
    if (piece.parent) {
      link(piece.parent.id, isAlone && chain.has(voter)
        ? { form: 'curve', colour: theme.ink, width: 2.6, opacity: presence(true) }
        : { form: 'curve', colour, width: thickness, opacity: 0.6 * presence(false) })
    }
  }
  return { width, height, axis, marks, links }
}
