import { useQuery, VueQueryPlugin } from '@freshet/vue-query'
import { createApp, defineComponent, h } from 'vue'
import { createRouter, createWebHistory, RouterLink, RouterView, useRoute } from 'vue-router'
import { clientConfig, LINKS, summaryQuery, taskQuery } from './api'

const Home = defineComponent(() => {
  const { data } = useQuery(summaryQuery)
  return () => h('p', data.value ? `Home: ${data.value}` : 'Loading')
})

const Task = defineComponent(() => {
  const route = useRoute()
  const { data, error } = useQuery(() => taskQuery(() => route.params.id))
  return () =>
    h(
      'p',
      data.value ? `Task ${route.params.id}: ${data.value}` : (error.value?.message ?? 'Loading'),
    )
})

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: Home },
    { path: '/tasks/:id', component: Task },
  ],
})

const links = () => LINKS.map(({ name, path }) => h(RouterLink, { to: path }, () => name))
createApp(() => [h('nav', links()), h('main', h(RouterView))])
  .use(router)
  .use(VueQueryPlugin, { queryClientConfig: clientConfig })
  .mount(document.body)
