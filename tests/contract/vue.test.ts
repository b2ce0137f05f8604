import { describeContract } from './contract'
import { vue } from './drivers/vue'

describeContract('Vue', vue)
