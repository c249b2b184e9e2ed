import type { ComponentChildren, VNode } from 'preact'
import type { StoryPicture } from '../api'
import { MEASURES, spelled } from '../stories/measures'

export function StoryHeading({ story, children }: { story: StoryPicture, children?: ComponentChildren }): VNode {
  return (
    <div class="heading">
      <h1>{story.title || `Story ${story.id}`}{story.title && <small>{story.id}</small>}</h1>
      <dl class="totals">
        {MEASURES.filter(({ key }) => key in story.totals).map((measure) => (
          <div key={measure.key} title={measure.meaning}>
            <dt>{measure.name}</dt>
            <dd id={measure.key}>{spelled(measure, story.totals)}</dd>
          </div>
        ))}
      </dl>
      {children}
    </div>
  )
}
