import type { ComponentChildren, VNode } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { Failure, Source } from '../api'
import type { Route } from './route'
import type { Theme } from './theme'
import { whole } from './words'

/** What every view is given. */
export interface ViewProps {
  route: Route
  theme: Theme
  source: Source | null
}

/** Stands where there is nothing to show, and says why. */
export function Notice({ title, children }: { title: string, children?: ComponentChildren }): VNode {
  return <div class="notice" role="status"><h2>{title}</h2><p>{children}</p></div>
}

export function Alert({ failure }: { failure: Failure | null }): VNode | null {
  return failure && <p class="alert" role="alert">{failure.message}</p>
}

interface ChoiceProps {
  name: string
  options: string[]
  value: string
  onChange: (value: string) => void
}

export function Choice({ name, options, value, onChange }: ChoiceProps): VNode {
  return (
    <div class="field" role="radiogroup" aria-label={name}>
      <span>{name}</span>
      <div class="choice">
        {options.map((option) => (
          <label key={option}>
            <input type="radio" name={name} value={option} checked={option === value}
              onChange={() => onChange(option)} />
            {option}
          </label>
        ))}
      </div>
    </div>
  )
}

interface SomeProps<T> {
  items: T[]
  first: number
  kind: string
  show: (item: T) => ComponentChildren
}

/** The start of a list that may be very long, and a button for more. */
export function Some<T>({ items, first, kind, show }: SomeProps<T>): VNode {
  const [shown, setShown] = useState(first)
  return (
    <ul class={kind}>
      {items.slice(0, shown).map((item, index) => <li key={index}>{show(item)}</li>)}
      {items.length > shown && (
        <li class="more">
          <button class="link" onClick={() => setShown(5 * shown)}>{whole(items.length - shown)} more</button>
        </li>
      )}
    </ul>
  )
}

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · CascadeGraphDb`
  }, [title])
}
