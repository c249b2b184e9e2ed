import type { Scene } from '../graph/scene'
import type { Piece } from './folding'

const NOT_YET = 0.08
/** In a larger scene, what is yet to come is left out and not merely faint, which halves the work of a frame. */
const MOST_WITH_FAINT_MARKS = 400

/** The scene as it stood after the vote with this order. A fold appears with its first voter. */
export function sceneUntil(scene: Scene, pieces: Piece[], until: number): Scene {
  const toCome = new Set(pieces.filter(({ voters }) => voters[0].order > until).map(({ id }) => id))
  const opacity = scene.marks.length > MOST_WITH_FAINT_MARKS ? 0 : NOT_YET
  return {
    ...scene,
    marks: scene.marks.map((mark) => toCome.has(mark.id) ? { ...mark, opacity, label: '', hasHalo: false } : mark),
    links: scene.links.map((link) => toCome.has(link.target) ? { ...link, opacity: opacity * link.opacity } : link),
  }
}
