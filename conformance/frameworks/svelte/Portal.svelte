<script>
const { children } = $props();

function moveToBody(node) {
  document.body.append(node);
  return () => node.remove();
}
</script>

<span><div {@attach moveToBody}>{@render children()}</div></span>
