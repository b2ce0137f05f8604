import { checkKeys, compareWithPeer } from '../compare'
import { vue } from './driver'

compareWithPeer(vue)
checkKeys(vue)
