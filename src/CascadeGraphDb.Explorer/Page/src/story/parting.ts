import type { Point } from '../graph/scene'
import { clamp, extent, sum } from '../shared/lists'

export interface Disc extends Point {
  radius: number
}

export interface Room {
  top: number
  bottom: number
  /** The least height that a disc takes up. */
  row: number
  /** How far to the right the discs of a crowded column may step aside. */
  slack: number
}

const GAP = 1.5

/**
 * Moves a column's discs as little as will part them: neighbours that touch are joined into a run, which is centred on
 * where they wanted to be. A column that is too full steps sideways in lanes.
 */
export function part(column: Disc[], { top, bottom, row, slack }: Room): void {
  column.sort((upper, lower) => upper.y - lower.y)
  const needOf = ({ radius }: Disc): number => Math.max(row, 2 * radius + GAP)
  const crowding = Math.max(1, sum(column, needOf) / (bottom - top))
  const heightOf = (disc: Disc): number => needOf(disc) / crowding
  const runs: { discs: Disc[], start: number, height: number }[] = []
  for (const disc of column) {
    let run = { discs: [disc], start: disc.y - heightOf(disc) / 2, height: heightOf(disc) }
    for (;;) {
      run.start = clamp(run.start, top, bottom - run.height)
      const last = runs.at(-1)
      if (!last || last.start + last.height <= run.start) break
      const discs = [...runs.pop()!.discs, ...run.discs]
      const start = last.start + (run.start - last.height - last.start) * run.discs.length / discs.length
      run = { discs, start, height: last.height + run.height }
    }
    runs.push(run)
  }

  for (const run of runs) {
    for (const disc of run.discs) {
      disc.y = run.start + heightOf(disc) / 2
      run.start += heightOf(disc)
    }
  }
  const lanes = Math.ceil(crowding - 0.1)
  const laneWidth = Math.min(slack / lanes, 2 * extent(column, ({ radius }) => radius)[1] + GAP)
  column.forEach((disc, place) => disc.x += place % lanes * laneWidth)
}
