import { scaleLinear } from 'd3-scale'
import type { Axis, Point } from '../graph/scene'
import { clamp, extent, groupBy, sum } from '../shared/lists'
import type { Size } from '../shared/size'
import { depthAxis, timeAxis } from './axes'
import { isFold, type Piece } from './folding'
import type { Voter } from './voters'

export interface Spot extends Point {
  piece: Piece
  radius: number
}

export interface Layout extends Size {
  spots: Spot[]
  axis: Axis
}

const MARGIN = { left: 48, right: 36, top: 28, bottom: 50 }
const GAP = 1.5

/** Gives each branch a band of its own, as tall as it has ends, and each piece the middle of its band, from 0 to 1. */
function bands(pieces: Piece[]): Map<Piece, number> {
  const children = groupBy(pieces, ({ parent }) => parent)
  const ends = new Map<Piece | null, number>()
  const endsOf = (piece: Piece | null): number => ends.get(piece)!
  for (const piece of [...pieces.toReversed(), null]) ends.set(piece, sum(children.get(piece) ?? [], endsOf) || 1)
  children.get(null)!.sort((left, right) => endsOf(right) - endsOf(left))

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

/**
 * Moves a column's spots as little as will part them: neighbours that touch are joined into a run, which is centred on
 * where they wanted to be. A column that is too full steps sideways in lanes.
 */
function part(column: Spot[], top: number, bottom: number, slack: number): void {
  column.sort((upper, lower) => upper.y - lower.y)
  const crowding = Math.max(1, sum(column, ({ radius }) => 2 * radius + GAP) / (bottom - top))
  const heightOf = ({ radius }: Spot): number => (2 * radius + GAP) / crowding
  const runs: { spots: Spot[], start: number, height: number }[] = []
  for (const spot of column) {
    let run = { spots: [spot], start: spot.y - heightOf(spot) / 2, height: heightOf(spot) }
    for (;;) {
      run.start = clamp(run.start, top, bottom - run.height)
      const last = runs.at(-1)
      if (!last || last.start + last.height <= run.start) break
      const spots = [...runs.pop()!.spots, ...run.spots]
      const start = last.start + (run.start - last.height - last.start) * run.spots.length / spots.length
      run = { spots, start, height: last.height + run.height }
    }
    runs.push(run)
  }

  for (const run of runs) {
    for (const spot of run.spots) {
      spot.y = run.start + heightOf(spot) / 2
      run.start += heightOf(spot)
    }
  }
  const lanes = Math.ceil(crowding)
  const laneWidth = Math.min(slack / lanes, 2 * extent(column, ({ radius }) => radius)[1] + GAP)
  column.forEach((spot, place) => spot.x += place % lanes * laneWidth)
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

/** Places the pieces by depth or by time from left to right. A fold stands where its first voter would. */
export function layOut(voters: Voter[], pieces: Piece[], byTime: boolean, { width, height }: Size): Layout {
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom]
  const axis = byTime
    ? timeAxis(voters, left, right)
    : depthAxis(pieces.map((piece) => piece.voters[0].depth), left, right)
  const radiusOf = sizing(voters, clamp(0.2 * Math.sqrt(width * height / pieces.length), 3, 14))
  const middles = bands(pieces)
  const spots = pieces.map((piece) => ({
    piece, x: axis.xOf(piece.voters[0]), y: top + (bottom - top) * middles.get(piece)!, radius: radiusOf(piece),
  }))
  for (const column of groupBy(spots, ({ x }) => Math.round((x - left) / axis.columnWidth)).values()) {
    part(column, top, bottom, axis.slack)
  }
  return { width, height, spots, axis }
}
