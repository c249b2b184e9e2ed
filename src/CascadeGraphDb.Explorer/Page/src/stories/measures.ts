import type { Measure } from '../api'
import { duration, whole } from '../shared/words'

export interface MeasureInfo {
  key: Measure
  name: string
  meaning: string
  spell: (value: number) => string
}

export const MEASURES: MeasureInfo[] = [
  { key: 'votes', name: 'Votes', meaning: 'Users who voted', spell: whole },
  { key: 'fanVotes', name: 'Fan votes', meaning: 'Voters with a friend who voted earlier', spell: whole },
  { key: 'cascades', name: 'Cascades', meaning: 'Seeds: voters who came to it alone and passed it on', spell: whole },
  { key: 'largestCascade', name: 'Largest', meaning: 'Members of the largest cascade', spell: whole },
  { key: 'diameter', name: 'Longest chain', meaning: 'The most steps from a seed to a voter', spell: whole },
  { key: 'collisions', name: 'Collisions', meaning: 'Voters who are in two cascades or more', spell: whole },
  {
    key: 'structuralVirality',
    name: 'Virality',
    meaning: 'Structural virality: near 2 for a broadcast, and more when a story passes from hand to hand',
    spell: (value) => value.toFixed(2),
  },
  { key: 'lifetime', name: 'Lifetime', meaning: 'From the first vote to the last', spell: duration },
]

export function spelled({ key, spell }: MeasureInfo, values: Partial<Record<Measure, number | null>>): string {
  const value = values[key]
  return typeof value === 'number' ? spell(value) : '–'
}
