import { checkKeys, compareWithPeer } from '../bindings/compare'
import { solid } from './driver'

compareWithPeer(solid)
// An app's own computed that copies options to a signal or a store may run after their readers.
checkKeys({ ...solid, styles: solid.styles.filter((name) => !['signal', 'store'].includes(name)) })
