import { hydrateRoot } from 'react-dom/client'
import { prepare, sentState } from '../browserSide'
import { App } from './App'

const { root, ...props } = prepare()
hydrateRoot(root, <App {...props} state={sentState()} />)
