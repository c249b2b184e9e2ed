import type { VNode } from 'preact'
import type { StoryPicture, VoterDetails } from '../api'
import { CHARACTER_WIDTH, type Scene } from '../graph/scene'
import { MarkSvg, SceneSvg } from '../graph/SceneSvg'
import { LINE_HEIGHT, Lines, Sheet, wrap } from '../saving/Sheet'
import { percent, shortened, storyName, whole } from '../shared/words'
import { sentencesOf } from '../voter/sentences'
import { legendOf } from './Legend'
import { summaryOf } from './Overview'
import { PlotOverlay, PlotPoints } from './PhiPlot'
import { plotOf } from './plotting'
import type { Look } from './storyScene'

interface Props {
  story: StoryPicture
  scene: Scene
  look: Look
  note: string
  details: VoterDetails | null
}

const PLOT = { width: 440, height: 280 }
const GAP = 24
const MOST_SHARES = 8

/** The story as it is saved: the graph with its key, the plot, and the words that stand beside them. */
export function StorySheet({ story, scene, look, note, details }: Props): VNode {
  const { theme, selection, until } = look
  const plot = plotOf(look.voters, story.totals.votes, PLOT)
  const words = [
    ...wrap(details ? sentencesOf(story, selection?.voter, details) : summaryOf(story), PLOT.width),
    '',
    ...details?.shares.slice(0, MOST_SHARES).map(({ seed, share }) => `${percent(share)} from ${shortened(seed, 40)}`)
    ?? [],
  ]
  const subtitle = [
    `Story ${story.id} at α = ${story.alpha}`,
    story.focus === null ? '' : `the cascade of ${story.focus}`,
    until < Infinity ? `up to vote ${whole(until)}` : '',
  ]
  const width = scene.width + GAP + PLOT.width
  const bottom = Math.max(scene.height, PLOT.height + LINE_HEIGHT * words.length)
  const notes = wrap(note, width)
  let left = 0
  return (
    <Sheet title={storyName(story)} subtitle={subtitle.filter(Boolean).join(', ')} theme={theme} width={width}
      height={bottom + 2 * GAP + LINE_HEIGHT * notes.length}>
      <SceneSvg scene={scene} theme={theme} />
      <g transform={`translate(${scene.width + GAP} 0)`}>
        <PlotPoints plot={plot} look={look} />
        <PlotOverlay plot={plot} look={look} />
        <Lines lines={words} x={8} y={PLOT.height + GAP} />
      </g>
      {legendOf(look).map((mark, index) => {
        const x = left
        left += 32 + CHARACTER_WIDTH * mark.label.length
        return (
          <g key={index} transform={`translate(${x} ${bottom + 16})`}>
            <MarkSvg mark={mark} theme={theme} />
            <text x="20" y="11">{mark.label}</text>
          </g>
        )
      })}
      <g fill={theme.muted}><Lines lines={notes} x={0} y={bottom + 2 * GAP + 4} /></g>
    </Sheet>
  )
}
