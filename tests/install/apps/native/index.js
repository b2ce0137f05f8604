import './device/globals'
import './device/fetch'
import './src/launches'
