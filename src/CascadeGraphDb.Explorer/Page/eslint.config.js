import js from '@eslint/js'
import stylistic from '@stylistic/eslint-plugin'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'

export default defineConfig(
  js.configs.recommended,
  stylistic.configs.customize({ braceStyle: '1tbs', arrowParens: true, jsx: false }),
  {
    rules: {
      '@stylistic/max-len': ['error', 120],
      '@stylistic/list-style': 'off',
      '@stylistic/multiline-ternary': 'off',
    },
  },
  { files: ['*.js'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': ['error', {
        selector: ':matches(Identifier, JSXIdentifier)[name=/(inner|outer|Adjacent)HTML/i]',
        message: 'Ids and titles must stay text.',
      }],
    },
  },
)
