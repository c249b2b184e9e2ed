import type { VNode } from 'preact'
import type { StoryPicture } from '../api'
import { Choice } from '../shared/controls'
import type { Route } from '../shared/route'

export function Toolbar({ story, route }: { story: StoryPicture, route: Route }): VNode {
  const alpha = route.positive('alpha') ?? story.usualAlpha
  const find = (input: HTMLInputElement): void => {
    route.set({ voter: input.value || null })
    input.value = ''
  }
  return (
    <div class="toolbar">
      <Choice name="Layout" options={['depth', 'time']} value={route.get('layout') ?? 'depth'}
        onChange={(layout) => route.set({ layout })} />
      <Choice name="Colour" options={['cascade', 'tier']} value={route.get('colour') ?? 'cascade'}
        onChange={(colour) => route.set({ colour })} />
      <div class="field" title="How much of a voter's φ passes to each fan. Moving it changes nothing that is stored.">
        <label for="alpha">Rate α</label>
        <input id="alpha" type="range" min="0.01" max="1" step="0.01" value={alpha}
          onInput={(event) => route.set({ alpha: event.currentTarget.value })} />
        <output for="alpha">{alpha}</output>
        <button class="link" disabled={alpha === story.usualAlpha} onClick={() => route.set({ alpha: null })}>
          Reset
        </button>
      </div>
      <input id="find" type="search" placeholder="Find a voter by id" aria-label="Find a voter by id"
        onKeyDown={(event) => event.key === 'Enter' && find(event.currentTarget)} />
    </div>
  )
}
