<script>
  import { untrack } from 'svelte'

  const props = $props()
  const text = untrack(() =>
    props.component.setup(props.use, props.component.plan.takesProps ? props : props.shared),
  )
</script>

{text()}
