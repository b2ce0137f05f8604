import { describeContract } from './contract'
import { react } from './drivers/react'

describeContract('React', react)
