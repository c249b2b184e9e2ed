import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { bracketMatching, StreamLanguage, syntaxHighlighting } from '@codemirror/language'
import { cypher } from '@codemirror/legacy-modes/mode/cypher'
import { EditorView, keymap, placeholder } from '@codemirror/view'
import { classHighlighter } from '@lezer/highlight'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'

interface Props {
  text: string
  onChange: (text: string) => void
  onRun: () => void
}

/** Left to itself, Chromium would type over a selection in inline styles, which the page's policy refuses. */
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view): boolean {
    if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type' })
    return true
  },
})

export function Editor(props: Props): VNode {
  const holder = useRef<HTMLDivElement>(null)
  const editor = useRef<EditorView | null>(null)
  const latest = useRef(props)
  latest.current = props

  useLayoutEffect(() => {
    const run = (): boolean => {
      latest.current.onRun()
      return true
    }
    editor.current = new EditorView({
      parent: holder.current!,
      extensions: [
        EditorView.cspNonce.of(document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')!.content),
        EditorView.contentAttributes.of({ 'aria-label': 'Cypher query' }),
        EditorView.lineWrapping,
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) latest.current.onChange(state.doc.toString())
        }),
        StreamLanguage.define(cypher),
        syntaxHighlighting(classHighlighter),
        bracketMatching(),
        history(),
        typeOverSelection,
        placeholder('MATCH (story:Story) RETURN story LIMIT 10'),
        keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap]),
      ],
    })
    return () => editor.current!.destroy()
  }, [])

  useLayoutEffect(() => {
    const { doc } = editor.current!.state
    const changes = { from: 0, to: doc.length, insert: props.text }
    if (doc.toString() !== props.text) editor.current!.dispatch({ changes })
  }, [props.text])

  return <div ref={holder} class="editor" />
}
