import { clientConfig } from '@freshet/example-board'
import '@freshet/example-board/board.css'
import { VueQueryPlugin } from '@freshet/vue-query'
import { createApp } from 'vue'
import TaskBoard from './TaskBoard.vue'

createApp(TaskBoard).use(VueQueryPlugin, { queryClientConfig: clientConfig }).mount('#app')
