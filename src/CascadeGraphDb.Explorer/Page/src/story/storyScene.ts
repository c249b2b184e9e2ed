import { CHARACTER_WIDTH, LABEL_SIZE, type Link, type Mark, type Scene } from '../graph/scene'
import { sum } from '../shared/lists'
import type { Theme } from '../shared/theme'
import { shortened, whole } from '../shared/words'
import type { Colouring } from './colouring'
import { isFold, markId, type Piece } from './folding'
import { type Layout, LONGEST_LABEL, type Spot } from './layout'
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

/** More links than this, beside each voter's main one, would hide the cascades. */
const MOST_WEAK_LINKS = 600
const MOST_FRIENDS = 200
const FEW_MARKS = 40
const DIMMED = 0.25

export const showsWeakLinks = (voters: Voter[]): boolean =>
  sum(voters, ({ friends }) => Math.max(0, friends.length - 1)) <= MOST_WEAK_LINKS

const isSeed = (piece: Piece): boolean => !piece.voters[0].parent && !isFold(piece)

/** Labels these spots in turn, passing over any label that would cover an earlier one. */
function labelsOf(spots: Spot[]): Map<Piece, string> {
  const labels = new Map<Piece, string>()
  const taken: { x: number, y: number, half: number }[] = []
  for (const { piece, radius, ...centre } of spots) {
    const text = isFold(piece) ? `+${whole(piece.voters.length)}` : shortened(piece.voters[0].id, LONGEST_LABEL)
    const half = CHARACTER_WIDTH * text.length / 2 + 2
    const [x, y] = piece.parent ? [centre.x, centre.y - radius - LABEL_SIZE] : [centre.x - radius - half, centre.y]
    if (!taken.some((other) => Math.abs(other.y - y) < 1.1 * LABEL_SIZE && Math.abs(other.x - x) < other.half + half)) {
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
  const seeds = spots.filter(({ piece }) => isSeed(piece))
  const leaders = seeds.filter(({ piece }) => colouring.of(piece.voters[0]) !== theme.other)
  return [...leaders, ...folds.slice(0, 6), ...seeds.filter(({ x }) => x === spots[0].x)]
}

/** The whole story, whatever `look.until` is. */
export function storyScene({ spots, axis, width, height }: Layout, look: Look): Scene {
  const { voters, colouring, selection, theme } = look
  const chain = new Set(selection?.chain)
  const friends = selection?.voter.friends.map((friend) => voters[friend]) ?? []
  const cascade = new Set(selection?.cascade)
  const lit = new Set([...chain, ...friends, ...cascade.size ? cascade : selection?.peers ?? []])
  const labels = labelsOf(worthLabels(spots, look, chain))
  const drawn = new Set(spots.map(({ piece }) => piece.id))
  const hasWeakLinks = showsWeakLinks(voters)
  // A seed that is nobody's main friend still gets one link, or it would seem to have started nothing.
  const linked = new Set(spots.map(({ piece }) => piece.parent?.voters[0]))
  const unlinked = new Set(voters.filter((voter) => !voter.parent && !linked.has(voter)).map(({ index }) => index))
  const thickness = spots.length <= FEW_MARKS ? 1.8 : spots.length <= 400 ? 1.1 : 0.9
  const faintness = hasWeakLinks && spots.length > FEW_MARKS ? 0.3 : 0.8
  const presence = (isLit: boolean): number => selection && !isLit ? DIMMED : 1
  const marks: Mark[] = []
  const links: Link[] = []

  for (const { piece, x, y, radius } of spots) {
    const [voter] = piece.voters
    const isAlone = !isFold(piece)
    const colour = isAlone || piece.parent ? colouring.of(voter) : theme.other
    marks.push({
      id: piece.id, x, y, radius,
      shape: isSeed(piece) ? 'diamond' : isAlone ? 'ellipse' : 'round-rectangle',
      colour: isSeed(piece) ? theme.seed : colour,
      opacity: presence(selection !== null && piece.voters.some((one) => lit.has(one))),
      isRing: isAlone && voter.cascadeCount > 1,
      hasHalo: isAlone && voter === selection?.voter,
      label: labels.get(piece) ?? '',
      isLabelLeft: !piece.parent,
    })

    const link = (source: string, style: Omit<Link, 'id' | 'source' | 'target'>): void => {
      if (drawn.has(source)) links.push({ id: `${source}>${piece.id}`, source, target: piece.id, ...style })
    }
    const weaker = isAlone ? voter.friends.filter((friend) => friend !== voter.parent?.index) : []
    const usual = weaker.filter((friend) => unlinked.delete(friend) || hasWeakLinks)
    for (const friend of voter === selection?.voter ? weaker.slice(-MOST_FRIENDS) : usual) {
      link(markId(voters[friend]), voter === selection?.voter
        ? { form: 'dashes', colour: theme.muted, width: 1, opacity: 0.7 }
        : { form: 'line', colour: theme.other, width: 0.7, opacity: faintness * presence(false) })
    }
    if (piece.parent) {
      link(piece.parent.id, isAlone && chain.has(voter)
        ? { form: 'curve', colour: theme.ink, width: 2.6, opacity: 1 }
        : { form: 'curve', colour, width: thickness, opacity: 0.6 * presence(cascade.has(voter)) })
    }
  }
  return { width, height, axis, marks, links }
}
