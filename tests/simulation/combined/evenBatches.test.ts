// @vitest-environment node
import { testHalf } from './halves'

testHalf(0)
