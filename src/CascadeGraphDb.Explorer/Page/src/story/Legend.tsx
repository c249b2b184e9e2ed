import type { VNode } from 'preact'
import type { Mark } from '../graph/scene'
import { MarkSvg } from '../graph/SceneSvg'
import type { Look } from './storyScene'

/** The marks of the key, each with its meaning as its label. */
export function legendOf({ voters, colouring, theme }: Look): Mark[] {
  const dot: Mark = {
    id: '', x: 7, y: 7, radius: 5, shape: 'ellipse', colour: '', opacity: 1, isRing: false, hasHalo: false, label: '',
  }
  const collision = { ...dot, colour: theme.muted, isRing: true, label: 'collision' }
  return [
    { ...dot, shape: 'diamond', radius: 7, colour: theme.seed, label: 'seed' },
    ...voters.some(({ cascadeCount }) => cascadeCount > 1) ? [collision] : [],
    ...colouring.key.map(({ colour, name }) => ({ ...dot, colour, label: name })),
  ]
}

export function Legend({ look }: { look: Look }): VNode {
  return (
    <ul class="legend" aria-label="Key">
      {legendOf(look).map((mark, index) => (
        <li key={index}>
          <svg width="14" height="14" aria-hidden="true"><MarkSvg mark={mark} theme={look.theme} /></svg>
          {mark.label}
        </li>
      ))}
    </ul>
  )
}
