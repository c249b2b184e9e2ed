import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { Look } from '../story/storyScene'

interface Props {
  name: string
  /** Its length, from 0 to 1. */
  share: number
  colour: string
  value: string
  hint: string
  isChosen?: boolean
  onClick: () => void
}

export function Bar({ name, share, colour, value, hint, isChosen, onClick }: Props): VNode {
  return (
    <button title={hint} aria-pressed={isChosen} onClick={onClick}>
      <bdi>{name}</bdi>
      <span class="bar"><span style={{ width: `${100 * share}%`, background: colour }} /></span>
      <span class="number">{value}</span>
    </button>
  )
}

/** The colour of a seed's cascade in the picture, by the seed's id. */
export function useSeedColours({ voters, colouring, theme }: Look): (seed: string) => string {
  const colours = useMemo(
    () => new Map(voters.filter(({ parent }) => !parent).map((seed) => [seed.id, colouring.of(seed)])), [colouring])
  return (seed) => colours.get(seed) ?? theme.other
}
