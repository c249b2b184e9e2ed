import { scaleLinear } from 'd3-scale'
import type { Point } from '../graph/scene'
import { extent } from '../shared/lists'
import type { Size } from '../shared/size'
import { fromLog10, whole } from '../shared/words'
import type { Voter } from './voters'

/** The frame of the plot of phi against order. */
export interface Plot extends Size, Record<'left' | 'right' | 'top' | 'bottom', number> {
  xOf: (order: number) => number
  pointOf: (voter: Voter) => Point
  xTicks: { at: number, label: string }[]
  yTicks: { at: number, label: string }[]
}

const REACH = 14

/** Powers of ten, with 2 and 5 between them where there are few. */
function logTicks(low: number, high: number): number[] {
  if (high - low > 2.5) return scaleLinear([low, high], [0, 1]).ticks(5).filter(Number.isInteger)
  return [0, 1, 2, 3].flatMap((decade) => [1, 2, 5].map((digit) => Math.floor(low) + decade + Math.log10(digit)))
    .filter((tick) => tick >= low && tick <= high)
}

export function plotOf(voters: Voter[], votes: number, { width, height }: Size): Plot {
  const [left, right, top, bottom] = [58, width - 18, 8, height - 38]
  const [least, greatest] = extent(voters, ({ log10Phi }) => log10Phi)
  const room = Math.max(0.15, (greatest - least) / 20)
  const x = scaleLinear([1, votes], [left + 8, right - 4])
  const y = scaleLinear([least - room, greatest + room], [bottom, top])
  const halfPixels = (value: number): number => Math.round(2 * value) / 2
  return {
    width, height, left, right, top, bottom,
    xOf: x,
    pointOf: (voter) => ({ x: halfPixels(x(voter.order)), y: halfPixels(y(voter.log10Phi)) }),
    xTicks: x.ticks(width / 90).filter(Number.isInteger).map((order) => ({ at: x(order), label: whole(order) })),
    yTicks: logTicks(least - room, greatest + room).map((log10) => ({ at: y(log10), label: fromLog10(log10) })),
  }
}

/** The voter under the pointer, if one is close enough. */
export function nearest(plot: Plot, voters: Voter[], { x, y }: Point): Voter | null {
  let [found, least] = [null as Voter | null, REACH]
  for (const voter of voters) {
    const point = plot.pointOf(voter)
    const distance = Math.hypot(point.x - x, point.y - y)
    if (distance < least) [found, least] = [voter, distance]
  }
  return found
}
