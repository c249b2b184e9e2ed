import { useMemo, useRef } from 'preact/hooks'
import type { StoryPicture } from '../api'
import type { Scene } from '../graph/scene'
import { clamp } from '../shared/lists'
import type { Route } from '../shared/route'
import type { Size } from '../shared/size'
import type { Theme } from '../shared/theme'
import { byCascade, byTier } from './colouring'
import { fold, isFold, markId, MOST_MARKS, type Piece, USUAL_MARKS } from './folding'
import { layOut } from './layout'
import { sceneUntil } from './replay'
import { type Look, storyScene } from './storyScene'
import { select, votersOf } from './voters'

export interface Drawing {
  look: Look
  pieces: Piece[]
  mostMarks: number
  /** Null until the size is known. */
  scene: Scene | null
}

/** Takes a story from its voters to its scene. Each step runs again only when what it needs has changed. */
export function useDrawing(story: StoryPicture, route: Route, theme: Theme, size: Size | null): Drawing {
  const [selected, until] = [route.get('voter'), route.positive('until') ?? Infinity]
  const [isByTime, isByTier] = [route.get('layout') === 'time', route.get('colour') === 'tier']
  const mostMarks = clamp(route.positive('marks') ?? USUAL_MARKS, 10, MOST_MARKS)
  const slots = useRef<string[]>([])

  const voters = useMemo(() => votersOf(story), [story])
  const selection = useMemo(() => select(voters, selected), [voters, selected])
  const colouring = useMemo(
    () => isByTier ? byTier(voters, theme) : byCascade(voters, theme, slots.current), [voters, isByTier, theme])
  const usual = useMemo(() => fold(voters, mostMarks), [voters, mostMarks])
  const pieces = useMemo(
    () => !selection || usual.some((piece) => !isFold(piece) && piece.id === markId(selection.voter))
      ? usual
      : fold(voters, mostMarks, selection.chain),
    [usual, selection])
  const layout = useMemo(() => size && layOut(voters, pieces, isByTime, size), [pieces, isByTime, size])
  const look = useMemo(() => ({ voters, colouring, selection, until, theme }), [colouring, selection, until])
  const whole = useMemo(() => layout && storyScene(layout, look), [layout, colouring, selection])
  const scene = useMemo(() => whole && sceneUntil(whole, pieces, until), [whole, until])
  return { look, pieces, mostMarks, scene }
}
