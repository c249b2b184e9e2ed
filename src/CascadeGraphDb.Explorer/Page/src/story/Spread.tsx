import type { VNode } from 'preact'
import { useMemo, useRef, useState } from 'preact/hooks'
import type { StoryPicture, VoterDetails } from '../api'
import { GraphCanvas } from '../graph/GraphCanvas'
import { SaveButtons } from '../saving/SaveButtons'
import { Alert, type ViewProps } from '../shared/controls'
import { useRemote } from '../shared/remote'
import { withSettings } from '../shared/route'
import { useSize } from '../shared/size'
import { hintOf } from '../voter/sentences'
import { VoterPanel } from '../voter/VoterPanel'
import { useDrawing } from './drawing'
import { describeFold, describeFolding, isFold, MOST_MARKS, type Piece } from './folding'
import { Legend } from './Legend'
import { Overview } from './Overview'
import { PhiPlot } from './PhiPlot'
import { StoryHeading } from './StoryHeading'
import { showsWeakLinks } from './storyScene'
import { StorySheet } from './StorySheet'
import { Timeline } from './Timeline'
import { Toolbar } from './Toolbar'
import { neighbour } from './voters'

const KEYS = 'The story\'s cascades. Left and right follow the links, up and down go through the voters in order, '
  + 'space plays, plus and minus zoom, and Escape clears the selection.'

/** A story that has cascades: its graph, its plot, and the selected voter. */
export function Spread({ story, route, theme }: ViewProps & { story: StoryPicture }): VNode {
  const stage = useRef<HTMLDivElement>(null)
  const { look, pieces, mostMarks, scene } = useDrawing(story, route, theme, useSize(stage))
  const [isPlaying, setPlaying] = useState(false)
  const user = route.get('voter')
  const remote = useRemote<VoterDetails>(
    user === null ? null : withSettings('voter', { story: story.id, user, alpha: route.get('alpha') }),
    { version: story.version })
  const details = remote.data?.user === user ? remote.data : null
  const folding = useMemo(() => describeFolding(pieces), [pieces])
  const links = useMemo(() => showsWeakLinks(look.voters) ? '' : 'Only main links are drawn. ', [look.voters])
  const note = `Size shows φ, and colour ${look.colouring.meaning}. ${links}${folding}`

  const choose = (voter: string | null): void => route.set({ voter })
  const pieceOf = (id: string | null): Piece | undefined => pieces.find((piece) => piece.id === id)
  const hint = (piece?: Piece): string =>
    !piece ? '' : isFold(piece) ? `${describeFold(piece)}\nClick for the first of them` : hintOf(piece.voters[0])
  const press = (key: string): boolean => {
    const next = neighbour(look.voters, look.selection?.voter, key)
    if (next || key === 'Escape') choose(next?.id ?? null)
    else if (key === ' ') setPlaying(!isPlaying)
    else return false
    return true
  }

  return (
    <>
      <StoryHeading story={story}>
        <SaveButtons route={route} name={user === null ? story.id : `${story.id} ${user}`}
          figure={scene && (() => <StorySheet {...{ story, scene, look, note, details }} />)} />
      </StoryHeading>
      <div class="columns">
        <section class="card spread" aria-label="The cascades">
          <Toolbar story={story} route={route} />
          <div ref={stage} id="graph" class="stage">
            {scene && (
              <GraphCanvas scene={scene} theme={theme} description={KEYS} onKey={press}
                hintOf={(id) => hint(pieceOf(id))} onSelect={(id) => choose(pieceOf(id)?.voters[0].id ?? null)} />
            )}
          </div>
          <Legend look={look} />
          <p id="note" class="note">
            {note}
            {folding && mostMarks < MOST_MARKS && (
              <button class="link" onClick={() => route.set({ marks: 2 * mostMarks })}>Draw more</button>
            )}
            {route.get('marks') && <button class="link" onClick={() => route.set({ marks: null })}>Draw fewer</button>}
          </p>
          <Timeline story={story} voters={look.voters} until={look.until} isPlaying={isPlaying} onPlay={setPlaying}
            onMove={(until) => route.set({ until })} />
        </section>
        <div class="side">
          <section class="card plot">
            <h2>
              {story.focus === null ? 'How strongly each voter was reached' : `Reached from ${story.focus} alone`}
              {story.focus !== null && (
                <button id="all" class="link" onClick={() => route.set({ cascade: null })}>Show all</button>
              )}
            </h2>
            <PhiPlot look={look} votes={story.totals.votes} onSelect={choose} />
          </section>
          <section class="card panel">
            {user !== null && <Alert failure={remote.failure} />}
            {user === null
              ? <Overview story={story} look={look} route={route} />
              : <VoterPanel {...{ user, story, look, details, route }} />}
          </section>
        </div>
      </div>
    </>
  )
}
