import type { VNode } from 'preact'
import { useEffect, useRef } from 'preact/hooks'
import type { StoryPicture } from '../api'
import { clamp } from '../shared/lists'
import { duration, moment, whole } from '../shared/words'
import type { Voter } from './voters'

interface Props {
  story: StoryPicture
  voters: Voter[]
  until: number
  isPlaying: boolean
  onPlay: (isPlaying: boolean) => void
  /** Null is the end, which stays the end as votes come in. */
  onMove: (until: number | null) => void
}

/** Steps from vote to vote. In clock time, most of a story would be over in the first moment. */
export function Timeline({ story, voters, until, isPlaying, onPlay, onMove }: Props): VNode {
  const last = voters.length - 1
  const place = Math.max(0, voters.findLastIndex(({ order }) => order <= until))
  const moveTo = (index: number): void => onMove(index < last ? voters[index].order : null)
  const latest = useRef({ moveTo, last })
  latest.current = { moveTo, last }

  useEffect(() => {
    if (!isPlaying) return
    const votesPerMillisecond = voters.length / clamp(400 * voters.length, 3000, 12_000)
    const [from, began] = [place < last ? place : 0, performance.now()]
    let frame = requestAnimationFrame(function advance() {
      const index = from + Math.floor((performance.now() - began) * votesPerMillisecond)
      latest.current.moveTo(index)
      if (index < latest.current.last) frame = requestAnimationFrame(advance)
      else onPlay(false)
    })
    return () => cancelAnimationFrame(frame)
  }, [isPlaying])

  const { order, seconds } = voters[place]
  const vote = `Vote ${whole(order)} of ${whole(story.totals.votes)}, after ${duration(seconds)}`
  return (
    <div class="timeline">
      <button id="play" class="primary" onClick={() => onPlay(!isPlaying)}>
        <svg width="10" height="12" aria-hidden="true">
          <path d={isPlaying ? 'M0 0h3.5v12H0zM6.5 0H10v12H6.5z' : 'M0 0l10 6-10 6z'} fill="currentColor" />
        </svg>
        {isPlaying ? 'Pause' : 'Play'}
      </button>
      <input id="time" type="range" min="0" max={last} value={place} aria-label="Time" aria-valuetext={vote}
        onInput={(event) => {
          onPlay(false)
          moveTo(event.currentTarget.valueAsNumber)
        }} />
      <p id="clock">{vote}<small>{moment(story.start + 1000 * seconds)}</small></p>
    </div>
  )
}
