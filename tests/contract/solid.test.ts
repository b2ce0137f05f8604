import { describeContract } from './contract'
import { solid } from './drivers/solid'

describeContract('Solid', solid)
