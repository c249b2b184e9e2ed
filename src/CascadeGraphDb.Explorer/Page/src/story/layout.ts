import { scaleLinear } from 'd3-scale'
import { type Axis, CHARACTER_WIDTH } from '../graph/scene'
import { clamp, extent, groupBy, sum } from '../shared/lists'
import type { Size } from '../shared/size'
import { depthAxis, type Placing, timeAxis } from './axes'
import { isFold, type Piece } from './folding'
import { type Disc, part } from './parting'
import type { Voter } from './voters'

export interface Spot extends Disc {
  piece: Piece
}

export interface Layout extends Size {
  spots: Spot[]
  axis: Axis
}

export const LONGEST_LABEL = 14

const MARGIN = { left: 28, right: 28, top: 26, bottom: 48 }
const [NARROWEST_COLUMN, TIME_COLUMN, TALLEST_ROW] = [10, 15, 48]
const [LEAST_RISE, STEEPEST] = [30, 2.5]
/** The share of the way to the next depth that a crowded column may spread over. */
const SLACK = 0.6

/** Gives each branch a band of its own, as tall as it has ends, and each piece the middle of its band, from 0 to 1. */
function bands(pieces: Piece[]): Map<Piece, number> {
  const children = groupBy(pieces, ({ parent }) => parent)
  const ends = new Map<Piece | null, number>()
  const endsOf = (piece: Piece | null): number => ends.get(piece)!
  for (const piece of [...pieces.toReversed(), null]) ends.set(piece, sum(children.get(piece) ?? [], endsOf) || 1)
  children.get(null)!
    .sort((left, right) => Number(isFold(left)) - Number(isFold(right)) || endsOf(right) - endsOf(left))

  const middles = new Map<Piece, number>()
  for (const piece of [null, ...pieces]) {
    let top = piece ? middles.get(piece)! - endsOf(piece) / endsOf(null) / 2 : 0
    for (const child of children.get(piece) ?? []) {
      const height = endsOf(child) / endsOf(null)
      middles.set(child, top + height / 2)
      top += height
    }
  }
  return middles
}

/** A voter's size grows with the logarithm of its phi, and a fold's with that of its number of voters. */
function sizing(voters: Voter[], largest: number): (piece: Piece) => number {
  const byPhi = scaleLinear(extent(voters, ({ log10Phi }) => log10Phi), [Math.max(2, largest / 3), largest])
  return (piece) => {
    const [first] = piece.voters
    if (isFold(piece)) return Math.max(2.5, largest / 2) * (0.7 + Math.log10(piece.voters.length) ** 1.5 / 2)
    return first.parent ? byPhi(first.log10Phi) : 1.3 * Math.max(byPhi(first.log10Phi), 0.7 * largest)
  }
}

/** Marks are as large as the picture's area, its narrow columns and its fullest column allow. */
function largestRadius(area: number, marks: number, { step }: Placing, fullest: number, tall: number): number {
  const byArea = (step ? 0.2 : 0.16) * Math.sqrt(area / marks)
  const byColumns = step ? Math.min(step / 2, Math.sqrt(SLACK * step * tall / fullest) / 1.7) : Infinity
  return clamp(Math.min(byArea, Math.max(byColumns, 5)), 3, 11)
}

/**
 * Places the pieces by depth or by time from left to right, and a fold where its first voter would be. Each heads
 * from its parent towards its band, but only so steeply, or a deep story would be all upright lines.
 */
export function layOut(voters: Voter[], pieces: Piece[], byTime: boolean, { width, height }: Size): Layout {
  const [, longestName] = extent(pieces, ({ parent, voters: [first] }) => parent ? 0 : first.id.length)
  const left = MARGIN.left + CHARACTER_WIDTH * clamp(longestName, 4, LONGEST_LABEL)
  const [right, top, bottom] = [width - MARGIN.right, MARGIN.top, height - MARGIN.bottom]
  const axis = byTime
    ? timeAxis(voters, left, right)
    : depthAxis(pieces.map((piece) => piece.voters[0].depth), left, right)
  const xOf = (piece: Piece): number => axis.xOf(piece.voters[0])
  const columnWidth = axis.step ? Math.ceil(NARROWEST_COLUMN / axis.step) * axis.step : TIME_COLUMN
  const columns = [...groupBy(pieces, (piece) => Math.ceil((xOf(piece) - left - 0.01) / columnWidth))]
    .sort(([one], [other]) => one - other).map(([, column]) => column)
  const [, fullest] = extent(columns, ({ length }) => length)

  const radiusOf = sizing(voters, largestRadius(width * height, pieces.length, axis, fullest, bottom - top))
  const room = { top, bottom, row: Math.min(TALLEST_ROW, (bottom - top) / fullest), slack: SLACK * axis.step }
  const middles = bands(pieces)
  const spots = new Map<Piece | null, Spot>()
  for (const column of columns) {
    part(column.map((piece) => {
      const spot = { piece, x: xOf(piece), y: top + (bottom - top) * middles.get(piece)!, radius: radiusOf(piece) }
      const parent = spots.get(piece.parent)
      if (parent) {
        const most = LEAST_RISE + STEEPEST * Math.abs(spot.x - parent.x)
        spot.y = parent.y + most * Math.tanh((spot.y - parent.y) / most)
      }
      spots.set(piece, spot)
      return spot
    }), room)
  }
  return { width, height, axis, spots: [...spots.values()] }
}
