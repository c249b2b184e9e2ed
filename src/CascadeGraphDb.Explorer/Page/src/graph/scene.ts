import type { Size } from '../shared/size'

/** A graph that is ready to draw, on the screen or into a file. Its units are pixels, before any zoom. */
export interface Scene extends Size {
  marks: Mark[]
  links: Link[]
  axis: Axis | null
}

export interface Point {
  x: number
  y: number
}

export type Shape = 'ellipse' | 'diamond' | 'round-rectangle'

export interface Mark extends Point {
  id: string
  radius: number
  shape: Shape
  colour: string
  opacity: number
  /** Drawn with a hole in it. */
  isRing: boolean
  hasHalo: boolean
  label: string
  /** Whether the label stands to the left, and not above. */
  isLabelLeft?: boolean
}

export interface Link {
  id: string
  source: string
  target: string
  colour: string
  width: number
  opacity: number
  /** A curve leaves and arrives level. */
  form: 'curve' | 'line' | 'dashes' | 'arrow'
}

export interface Axis {
  name: string
  ticks: { x: number, label: string }[]
}

/** How far along a curve's width its first control point is, and how far from the end its second. */
export const BEND = 0.3
export const LABEL_SIZE = 11
/** About the widest that a character of a label is on average, in any system's font. */
export const CHARACTER_WIDTH = 7
export const HALO = 6
export const ringWidth = ({ isRing, radius }: Mark): number => isRing ? radius / 2 : 0

export const diamondPath = ({ x, y }: Point, radius: number): string =>
  `M${x} ${y - radius}l${radius} ${radius} ${-radius} ${radius} ${-radius} ${-radius}z`
