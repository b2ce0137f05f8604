import { checkKeys, compareWithPeer } from '../compare'
import { svelte } from './driver.svelte'

compareWithPeer(svelte)
checkKeys(svelte)
