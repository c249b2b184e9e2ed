import { scaleLinear, scaleSymlog } from 'd3-scale'
import type { Axis } from '../graph/scene'
import { extent } from '../shared/lists'
import { duration } from '../shared/words'
import type { Voter } from './voters'

export interface Placing extends Axis {
  xOf: (voter: Voter) => number
  /** From one depth to the next, or 0 for time, which has no steps. */
  step: number
}

const [MINUTE, HOUR, DAY, YEAR] = [60, 3600, 86_400, 31_557_600]
const ROUND_TIMES = [
  0.001, 0.01, 0.1, 1, 2, 5, 10, 30, MINUTE, 2 * MINUTE, 5 * MINUTE, 10 * MINUTE, 30 * MINUTE, HOUR, 2 * HOUR, 3 * HOUR,
  6 * HOUR, 12 * HOUR, ...[1, 2, 5, 10, 30, 90].map((days) => days * DAY),
  ...[1, 2, 5, 10, 50, 200, 1000, 10_000].map((years) => years * YEAR),
]
const TICK_GAP = 64

export function depthAxis(depths: number[], left: number, right: number): Placing {
  const deepest = Math.max(1, extent(depths, Number)[1])
  const step = (right - left) / (deepest + 0.5)
  const x = scaleLinear([0, 1], [left, left + step])
  const ticks = scaleLinear([0, deepest], [0, 1]).ticks((right - left) / 50).filter(Number.isInteger)
  return {
    name: 'Depth, in steps from a seed',
    ticks: ticks.map((depth) => ({ x: x(depth), label: `${depth}` })),
    xOf: (voter) => x(voter.depth),
    step,
  }
}

/** The scale is logarithmic for a story with a long, thin tail, as most have. */
export function timeAxis(voters: Voter[], left: number, right: number): Placing {
  const at = (share: number): number => voters[Math.floor(share * (voters.length - 1))].seconds
  const last = at(1) || 1
  const isLog = at(0.9) < 0.4 * last
  const x = isLog
    ? scaleSymlog([0, last], [left, right]).constant(Math.max(at(0.3), last / 1e5))
    : scaleLinear([0, last], [left, right])
  const step = ROUND_TIMES.find((time) => x(time) - left >= TICK_GAP) ?? Infinity
  const candidates = isLog ? ROUND_TIMES : Array.from({ length: Math.floor(last / step) }, (_, n) => (n + 1) * step)
  const times = [0]
  for (const time of candidates) {
    if (time <= last && x(time) - x(times.at(-1)!) >= TICK_GAP - 1) times.push(time)
  }
  return {
    name: `Time since the first vote${isLog ? ' (log scale)' : ''}`,
    ticks: times.map((time) => ({ x: x(time), label: time ? duration(time) : '0' })),
    xOf: (voter) => x(voter.seconds),
    step: 0,
  }
}
