import { clientConfig, keepBoard, setUpPage } from '@freshet/example-board'
import '@freshet/example-board/board.css'
import { QueryClient, VueQueryPlugin } from '@freshet/vue-query'
import { createApp } from 'vue'
import TaskBoard from './TaskBoard.vue'

const queryClient = new QueryClient(clientConfig)
keepBoard(queryClient)
setUpPage()

createApp(TaskBoard).use(VueQueryPlugin, { queryClient }).mount('#app')
